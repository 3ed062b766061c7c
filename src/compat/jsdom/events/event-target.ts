import { domError, requireArguments, toDOMString } from '../../../dom/nodes/webidl.js';
import { addMembers, expose } from '../webidl.js';
import { dispatch } from './dispatch.js';
import { Event } from './event.js';
import { addListener, findListener, removeListener, type Callback } from './listeners.js';

interface Options {
  capture?: boolean;
  once?: boolean;
  passive?: boolean;
  signal?: AbortSignal;
}

function toOptions(options: unknown): Options {
  return Object(options) === options ? (options as Options) : { capture: Boolean(options) };
}

export interface EventTarget {
  addEventListener(type: string, callback: Callback | null, options?: Options | boolean): void;
  removeEventListener(type: string, callback: Callback | null, options?: Options | boolean): void;
  dispatchEvent(event: Event): boolean;
}

const EVENT_TARGET_MEMBERS: EventTarget = {
  addEventListener(name, callback, options) {
    requireArguments(arguments.length, 2);
    const type = toDOMString(name);
    const { capture, once, passive, signal } = toOptions(options);
    if (signal !== undefined && typeof signal?.aborted !== 'boolean') {
      throw new TypeError('The option signal must be an AbortSignal');
    }
    if (callback === null || callback === undefined) return;
    if (Object(callback) !== callback) {
      throw new TypeError('A listener is a function, or an object with a handleEvent method');
    }
    if (signal?.aborted || findListener(this, type, callback, !!capture)) return;
    const listener = { callback, capture: !!capture, once: !!once, passive: !!passive };
    addListener(this, type, listener);
    signal?.addEventListener('abort', () => removeListener(this, type, listener));
  },

  removeEventListener(name, callback, options) {
    requireArguments(arguments.length, 2);
    const type = toDOMString(name);
    removeListener(this, type, findListener(this, type, callback, !!toOptions(options).capture));
  },

  dispatchEvent(event) {
    if (!(event instanceof Event)) {
      throw new TypeError('dispatchEvent takes an event of the window: use new window.Event(type)');
    }
    const state = event._state;
    if (state.path.length > 0) {
      throw domError('InvalidStateError', `The "${state.type}" event is already being dispatched`);
    }
    if (!state.isInitialized) throw domError('InvalidStateError', 'Call initEvent first');
    state.isTrusted = false;
    return dispatch(this, event);
  },
};

/** The method by which a node or a window answers for a name that `in` does not find. */
export const UNLISTED = Symbol('unlisted');

export function EventTarget(): void {
  if (!new.target) throw new TypeError('EventTarget must be called with new');
}

const prototype: object = Reflect.get(EventTarget as object, 'prototype');
addMembers(prototype, EVENT_TARGET_MEMBERS);
expose(EventTarget, 'EventTarget');

// Only a name that nothing nearer has gets this far, so the proxy does not slow the DOM's members.
EventTarget.prototype = new Proxy<object>(prototype, {
  get: (_, key, receiver) =>
    typeof key === 'symbol' || key in prototype
      ? Reflect.get(prototype, key, receiver)
      : receiver[UNLISTED]?.(key),
});
