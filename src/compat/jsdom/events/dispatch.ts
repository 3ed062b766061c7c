// The standard's "dispatch", for trees with no shadow roots.
import type { Node } from '../../../dom/nodes/node.js';
import { isNode } from '../../../dom/nodes/webidl.js';
import { hostOf, shownIn } from '../state.js';
import type { EventTarget } from './event-target.js';
import { ErrorEvent, MouseEvent } from './event-types.js';
import { Event, Phase } from './event.js';
import { listenersOf, removeListener, type Listener } from './listeners.js';

/** The method, called before the listeners, by which an element may claim a click. */
export const ACTIVATE = Symbol('activate');

/** Called after the listeners: to do the element's job, or to undo what was done ahead of them. */
export type Activation = (isCanceled: boolean) => void;

type Activatable = { [ACTIVATE]?(event: Event): Activation | undefined };

function pathFrom(target: EventTarget, type: string): EventTarget[] {
  if (!isNode(target)) return [target];
  const path: unknown[] = [];
  let node: Node = target;
  for (path.push(node); node._parent !== null; path.push(node)) node = node._parent;
  const host = node === node._document && type !== 'load' && shownIn(node);
  if (host) path.push(host.window);
  return path as EventTarget[];
}

/** Gives false if a listener canceled the event. `shownTarget` is what the listeners are told. */
export function dispatch(target: EventTarget, event: Event, shownTarget = target): boolean {
  const state = event._state;
  const path = (state.path = pathFrom(target, state.type));
  state.target = shownTarget;

  const isClick = state.type === 'click' && event instanceof MouseEvent;
  const reached = (!isClick ? [] : state.bubbles ? path : [target]) as Activatable[];
  let activation: Activation | undefined;
  for (const each of reached) if ((activation = each[ACTIVATE]?.(event))) break;

  for (let i = path.length - 1; i >= 0; i--) {
    invoke(path[i], event, true, i === 0 ? Phase.AtTarget : Phase.Capturing);
  }
  for (let i = 0; i < (state.bubbles ? path.length : 1); i++) {
    invoke(path[i], event, false, i === 0 ? Phase.AtTarget : Phase.Bubbling);
  }

  state.phase = Phase.None;
  state.currentTarget = null;
  state.path = [];
  state.isStopped = state.isStoppedAtOnce = false;
  activation?.(state.isCanceled);
  return !state.isCanceled;
}

function invoke(target: EventTarget, event: Event, capture: boolean, phase: Phase): void {
  const state = event._state;
  if (state.isStopped) return;
  state.currentTarget = target;
  state.phase = phase;
  // A copy, since a listener that is added now must not run.
  for (const listener of listenersOf(target, state.type).slice()) {
    if (listener.isRemoved || listener.capture !== capture) continue;
    if (listener.once) removeListener(target, state.type, listener);
    call(listener, target, event);
    if (state.isStoppedAtOnce) return;
  }
}

function call({ callback, passive }: Listener, target: EventTarget, event: Event): void {
  const host = hostOf(target);
  const outer = host?.event;
  if (host) host.event = event;
  event._state.isInPassiveListener = !!passive;
  try {
    if (typeof callback === 'function') callback.call(target, event);
    else callback.handleEvent(event);
  } catch (error) {
    reportException(target, error);
  } finally {
    event._state.isInPassiveListener = false;
    if (host) host.event = outer;
  }
}

/** Dispatches an event that the window itself made. */
export function fire(target: EventTarget | Node, event: Event | string, shown = target): boolean {
  const made = typeof event === 'string' ? new Event(event) : event;
  made._state.isTrusted = true;
  return dispatch(target as EventTarget, made, shown as EventTarget);
}

/** Offers what a callback threw to the window's `error` listeners, and then to its console. */
export function reportException(near: EventTarget | Node, error: unknown): void {
  const host = hostOf(near);
  if (!host) return console.error(error);
  if (!host.isReporting) {
    const message = (error as Error | null)?.message ?? String(error);
    host.isReporting = true;
    const isUnhandled = fire(
      host.window,
      new ErrorEvent('error', { cancelable: true, message, error }),
    );
    host.isReporting = false;
    if (!isUnhandled) return;
  }
  host.logException(error);
}
