// The `on…` properties. An attribute of such a name holds a script, and so does nothing.
import { splitTokens } from '../../../base/strings.js';
import { HOST } from '../state.js';
import type { EventTarget } from './event-target.js';
import { ErrorEvent } from './event-types.js';
import type { Event } from './event.js';
import { addListener, listenersOf, removeListener, type Listener } from './listeners.js';

/** The events that elements, documents and windows all have a property for. */
export const GLOBAL_EVENTS = `abort auxclick beforeinput beforematch beforetoggle blur cancel canplay
  canplaythrough change click close contextlost contextmenu contextrestored copy cuechange cut dblclick
  drag dragend dragenter dragleave dragover dragstart drop durationchange emptied ended error focus
  formdata gotpointercapture input invalid keydown keypress keyup load loadeddata loadedmetadata
  loadstart lostpointercapture mousedown mouseenter mouseleave mousemove mouseout mouseover mouseup
  paste pause play playing pointercancel pointerdown pointerenter pointerleave pointermove pointerout
  pointerover pointerup progress ratechange reset resize scroll scrollend securitypolicyviolation
  seeked seeking select slotchange stalled submit suspend timeupdate toggle touchcancel touchend
  touchmove touchstart volumechange waiting webkitanimationend webkitanimationiteration
  webkitanimationstart webkittransitionend wheel`;

export const WINDOW_EVENTS = `afterprint beforeprint beforeunload hashchange languagechange message
  messageerror offline online pagehide pageshow popstate rejectionhandled storage unhandledrejection
  unload`;

/** On a body or a frameset, these properties are the window's. */
export const BODY_EVENTS = `blur error focus load resize scroll ${WINDOW_EVENTS}`;

function runHandler(handler: object | undefined, target: EventTarget, event: Event): void {
  if (typeof handler !== 'function') return;
  const state = event._state;
  if (event instanceof ErrorEvent && state.type === 'error' && HOST in target) {
    const { message, filename, lineno, colno, error } = state.fields;
    if (handler.call(target, message, filename, lineno, colno, error) === true) state.cancel();
  } else if (handler.call(target, event) === false) state.cancel();
}

const handlerListener = (target: EventTarget, type: string) =>
  listenersOf(target, type).find((listener) => listener.handler);

/** A new handler takes the old one's place among the listeners. */
function setHandler(target: EventTarget, type: string, handler: object | null): void {
  const known = handlerListener(target, type);
  if (handler === null) return removeListener(target, type, known);
  if (known) return void (known.handler = handler);
  const listener: Listener = {
    handler,
    capture: false,
    callback: (event) => runHandler(listener.handler, target, event),
  };
  addListener(target, type, listener);
}

/** An object with a property for each type, which keeps its handler on what `targetOf` gives. */
export function handlerMembers<Owner>(
  types: string,
  targetOf = (owner: Owner) => owner as EventTarget | undefined,
): object {
  const members = {};
  for (const type of splitTokens(types)) {
    Object.defineProperty(members, `on${type}`, {
      configurable: true,
      get(this: Owner) {
        const target = targetOf(this);
        return (target && handlerListener(target, type)?.handler) ?? null;
      },
      set(this: Owner, value: object) {
        const target = targetOf(this);
        if (target) setHandler(target, type, Object(value) === value ? value : null);
      },
    });
  }
  return members;
}
