// The subclasses of Event, each of which adds some fields.
import { asciiLowerCase, splitTokens } from '../../../base/strings.js';
import { toDOMString } from '../../../dom/nodes/webidl.js';
import { addConstants, addMembers, each, expose, unsupported } from '../webidl.js';
import { Event, type EventInit } from './event.js';

/** A given field is converted to the type of its default, unless that is null. */
function convert(value: unknown, fallback: unknown): unknown {
  if (value === undefined) return fallback;
  if (typeof fallback === 'string') return toDOMString(value);
  if (typeof fallback === 'number') return Number(value) || 0;
  return typeof fallback === 'boolean' ? Boolean(value) : value;
}

/** The event classes, by name. */
export const EVENT_TYPES: Record<string, typeof Event> = { Event };

/** `legacyOrder` lists the fields that the class's old `init…` method takes after the usual three. */
function define(name: string, parent: typeof Event, defaults: EventInit, legacyOrder?: string) {
  class Subclass extends parent {
    constructor(...parameters: [type: string, init?: EventInit | null]) {
      super(...parameters);
      for (const key in defaults) {
        this._state.fields[key] = convert(parameters[1]?.[key], defaults[key]);
      }
    }
  }
  for (const key in defaults) {
    if (key.startsWith('modifier')) continue;
    addMembers(Subclass.prototype, {
      get [key]() {
        return (this as unknown as Event)._state.fields[key];
      },
    });
  }
  if (legacyOrder)
    addMembers(Subclass.prototype, { [`init${name}`]: initializer(legacyOrder, defaults) });
  expose(Subclass, name);
  return (EVENT_TYPES[name] = Subclass as typeof Event);
}

function initializer(order: string, defaults: EventInit) {
  return function (this: Event, type: string, bubbles: boolean, cancelable: boolean, ...rest: []) {
    const { fields, path } = this._state;
    if (path.length > 0) return;
    this.initEvent(type, bubbles, cancelable);
    for (const [i, key] of splitTokens(order).entries()) {
      const inherited = typeof fields[key] === 'object' ? null : fields[key];
      fields[key] = convert(rest.at(i), key in defaults ? defaults[key] : inherited);
    }
  };
}

const zeros = (names: string) => each(names, () => 0);
const flags = (names: string) => each(names, () => false);
const texts = (names: string) => each(names, () => '');
const nulls = (names: string) => each(names, () => null);

const NONE = Object.freeze([]);

const KEYS = flags(`ctrlKey altKey shiftKey metaKey modifierAltGraph modifierCapsLock modifierFn
  modifierFnLock modifierHyper modifierNumLock modifierScrollLock modifierSuper modifierSymbol
  modifierSymbolLock`);

const UIEvent = define('UIEvent', Event, { view: null, detail: 0, which: 0 }, 'view detail');

export const MouseEvent = define(
  'MouseEvent',
  UIEvent,
  {
    ...zeros('screenX screenY clientX clientY movementX movementY button buttons'),
    ...KEYS,
    relatedTarget: null,
  },
  'view detail screenX screenY clientX clientY ctrlKey altKey shiftKey metaKey button relatedTarget',
);

export const PointerEvent = define('PointerEvent', MouseEvent, {
  ...zeros('pointerId pressure tangentialPressure tiltX tiltY twist'),
  width: 1,
  height: 1,
  pointerType: '',
  isPrimary: false,
});

const KeyboardEvent = define(
  'KeyboardEvent',
  UIEvent,
  {
    ...texts('key code'),
    ...zeros('location charCode keyCode'),
    ...flags('repeat isComposing'),
    ...KEYS,
  },
  'view key location ctrlKey altKey shiftKey metaKey',
);

const WheelEvent = define('WheelEvent', MouseEvent, zeros('deltaX deltaY deltaZ deltaMode'));
export const FocusEvent = define('FocusEvent', UIEvent, nulls('relatedTarget'));
export const SubmitEvent = define('SubmitEvent', Event, nulls('submitter'));
export const HashChangeEvent = define('HashChangeEvent', Event, texts('oldURL newURL'));
export const PopStateEvent = define('PopStateEvent', Event, nulls('state'));
export const PageTransitionEvent = define('PageTransitionEvent', Event, flags('persisted'));
export const ErrorEvent = define('ErrorEvent', Event, {
  ...texts('message filename'),
  ...zeros('lineno colno'),
  error: null,
});
export const MessageEvent = define(
  'MessageEvent',
  Event,
  {
    ...nulls('data source'),
    ...texts('origin lastEventId'),
    ports: NONE,
  },
  'data origin lastEventId source ports',
);
define('CustomEvent', Event, nulls('detail'), 'detail');
define('InputEvent', UIEvent, { data: null, inputType: '', isComposing: false });
define('CompositionEvent', UIEvent, texts('data'), 'view data');
define('TouchEvent', UIEvent, {
  ...KEYS,
  ...each('touches targetTouches changedTouches', () => NONE),
});
define('ProgressEvent', Event, { lengthComputable: false, ...zeros('loaded total') });
define(
  'StorageEvent',
  Event,
  { ...nulls('key oldValue newValue storageArea'), url: '' },
  'key oldValue newValue url storageArea',
);
define('CloseEvent', Event, { wasClean: false, code: 0, reason: '' });

addConstants(WheelEvent, 'DOM_DELTA_PIXEL DOM_DELTA_LINE DOM_DELTA_PAGE');
addConstants(
  KeyboardEvent,
  'DOM_KEY_LOCATION_STANDARD DOM_KEY_LOCATION_LEFT DOM_KEY_LOCATION_RIGHT DOM_KEY_LOCATION_NUMPAD',
);

function getModifierState(this: Event, key: string): boolean {
  const { fields } = this._state;
  const held = { Control: 'ctrlKey', Alt: 'altKey', Shift: 'shiftKey', Meta: 'metaKey' }[key];
  return fields[held ?? `modifier${key}`] === true;
}
addMembers(KeyboardEvent.prototype, { getModifierState });
addMembers(MouseEvent.prototype, { getModifierState });

// Nothing is scrolled and everything stands at the origin, so all coordinates are the client's.
for (const name of splitTokens('x y pageX pageY offsetX offsetY')) {
  addMembers(MouseEvent.prototype, {
    get [name]() {
      return (this as unknown as Event)._state.fields[/x$/i.test(name) ? 'clientX' : 'clientY'];
    },
  });
}

/** What `document.createEvent` makes: an event that still needs its `initEvent`. */
export function createEvent(name: string): Event {
  const wanted = asciiLowerCase(name).replace(/^(?:html|svg|(mouse|ui))?events$/, '$1event');
  const known = Object.keys(EVENT_TYPES).find((type) => asciiLowerCase(type) === wanted);
  const event = new EVENT_TYPES[known ?? unsupported(`the event interface "${name}"`)]('');
  event._state.isInitialized = false;
  return event;
}
