import { requireArguments, toDOMString } from '../../../dom/nodes/webidl.js';
import { addConstants, expose } from '../webidl.js';
import type { EventTarget } from './event-target.js';

export const enum Phase {
  None,
  Capturing,
  AtTarget,
  Bubbling,
}

/** The options of an event's constructor: those of Event, and the fields of its subclass. */
export type EventInit = Record<string, unknown>;

export class EventState {
  target: EventTarget | null = null;
  currentTarget: EventTarget | null = null;
  /** From the target up. It is empty unless the event is being dispatched. */
  path: EventTarget[] = [];
  phase = Phase.None;
  isInitialized = true;
  isTrusted = false;
  isCanceled = false;
  isStopped = false;
  isStoppedAtOnce = false;
  isInPassiveListener = false;
  readonly timeStamp = Date.now();
  readonly fields: EventInit = {};

  constructor(
    public type: string,
    public bubbles: boolean,
    public cancelable: boolean,
    readonly composed: boolean,
  ) {}

  cancel(): void {
    if (this.cancelable && !this.isInPassiveListener) this.isCanceled = true;
  }
}

export class Event {
  declare readonly _state: EventState;

  constructor(type: string, init?: EventInit | null) {
    requireArguments(arguments.length, 1);
    if (init !== undefined && typeof init !== 'object' && typeof init !== 'function') {
      throw new TypeError(`The options of an event must be an object, but got ${typeof init}`);
    }
    const { bubbles, cancelable, composed } = init ?? {};
    const value = new EventState(toDOMString(type), !!bubbles, !!cancelable, !!composed);
    Object.defineProperty(this, '_state', { value });
  }

  get srcElement(): EventTarget | null {
    return this._state.target;
  }

  get eventPhase(): number {
    return this._state.phase;
  }

  get defaultPrevented(): boolean {
    return this._state.isCanceled;
  }

  get cancelBubble(): boolean {
    return this._state.isStopped;
  }

  set cancelBubble(stops: boolean) {
    if (stops) this._state.isStopped = true;
  }

  get returnValue(): boolean {
    return !this._state.isCanceled;
  }

  set returnValue(proceeds: boolean) {
    if (!proceeds) this._state.cancel();
  }

  composedPath(): EventTarget[] {
    return [...this._state.path];
  }

  stopPropagation(): void {
    this._state.isStopped = true;
  }

  stopImmediatePropagation(): void {
    this._state.isStopped = this._state.isStoppedAtOnce = true;
  }

  preventDefault(): void {
    this._state.cancel();
  }

  initEvent(type: string, bubbles = false, cancelable = false): void {
    requireArguments(arguments.length, 1);
    const state = this._state;
    if (state.path.length > 0) return;
    state.type = toDOMString(type);
    state.bubbles = !!bubbles;
    state.cancelable = !!cancelable;
    state.target = null;
    state.isInitialized = true;
    state.isStopped = state.isStoppedAtOnce = state.isCanceled = state.isTrusted = false;
  }

  static {
    // prettier-ignore
    const keys = [
      'type', 'target', 'currentTarget', 'bubbles', 'cancelable', 'composed', 'isTrusted', 'timeStamp',
    ] as const;
    for (const key of keys) {
      Object.defineProperty(this.prototype, key, {
        configurable: true,
        get(this: Event) {
          return this._state[key];
        },
      });
    }
    expose(this, 'Event');
    addConstants(this, 'NONE CAPTURING_PHASE AT_TARGET BUBBLING_PHASE');
  }
}
