// The listeners of an event target.
import { hostOf } from '../state.js';
import type { EventTarget } from './event-target.js';
import type { Event } from './event.js';

export type Callback = ((event: Event) => unknown) | { handleEvent(event: Event): unknown };

export interface Listener {
  callback: Callback;
  capture: boolean;
  passive?: boolean;
  once?: boolean;
  isRemoved?: boolean;
  /** The value of the `on…` property that this listener stands for. */
  handler?: object;
}

export const LISTENERS = Symbol('listeners');

type Holder = EventTarget & { [LISTENERS]?: Map<string, Listener[]> };

export function listenersOf(target: Holder, type: string): readonly Listener[] {
  return target[LISTENERS]?.get(type) ?? [];
}

export function findListener(
  target: Holder,
  type: string,
  callback: unknown,
  capture: boolean,
): Listener | undefined {
  return listenersOf(target, type).find(
    (listener) => listener.callback === callback && listener.capture === capture,
  );
}

export function addListener(target: Holder, type: string, listener: Listener): void {
  const byType = (target[LISTENERS] ??= new Map());
  if (byType.has(type)) byType.get(type).push(listener);
  else byType.set(type, [listener]);
  const host = hostOf(target);
  host?.loading.expectListeners(host);
}

export function removeListener(target: Holder, type: string, listener?: Listener): void {
  if (!listener || listener.isRemoved) return;
  listener.isRemoved = true;
  const listeners = target[LISTENERS]!.get(type)!;
  listeners.splice(listeners.indexOf(listener), 1);
}
