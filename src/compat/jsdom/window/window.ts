import { NodeType } from '../../../base/node-type.js';
import { attribute, htmlName } from '../../../dom/html/elements.js';
import { descendantList } from '../../../dom/html/lists.js';
import { INSPECT } from '../../../dom/nodes/describe.js';
import { toNodeOfType } from '../../../dom/nodes/webidl.js';
import type { Document, Element } from '../../../index.js';
import { formDataClass } from '../elements/form-data.js';
import { fire } from '../events/dispatch.js';
import { EventTarget, UNLISTED } from '../events/event-target.js';
import { MessageEvent } from '../events/event-types.js';
import { GLOBAL_EVENTS, handlerMembers, WINDOW_EVENTS } from '../events/handlers.js';
import { expectNew, OWNED_CLASSES } from '../nodes/owner-of-new.js';
import { definePrototypes } from '../nodes/prototypes.js';
import { upgradeDocument } from '../nodes/watcher.js';
import { selectionOf } from '../ranges/selection.js';
import { HOST } from '../state.js';
import { computedStyle } from '../style/computed.js';
import { CONSOLE_METHODS } from '../virtual-console.js';
import { addMembers, createInterface, each, once } from '../webidl.js';
import { OWN_CLASSES, RUNTIME_GLOBALS, SHARED_CLASSES } from './classes.js';
import { Host, type Settings } from './host.js';
import { Storage } from './storage.js';

type Window = Host['window'] & { [HOST]: Host };

const nameables = descendantList((element) => /^(embed|form|img|object)$/.test(htmlName(element)));

function elementNamed(document: Document, name: string): Element | undefined {
  const elements = nameables(document);
  for (let i = 0; i < elements.length; i++) {
    if (attribute(elements.at(i)!, 'name') === name) return elements.at(i)!;
  }
  return undefined;
}

const Window = createInterface('Window', EventTarget);

addMembers(Window.prototype, handlerMembers(`${GLOBAL_EVENTS} ${WINDOW_EVENTS}`));
addMembers(Window.prototype, {
  /** An element's id names it on the window, and so does the name of a form, an image or the like. */
  [UNLISTED](this: Window, name: string) {
    const document = this[HOST]?.document;
    if (!document || name.startsWith('_')) return undefined;
    return document.getElementById(name) ?? elementNamed(document, name);
  },
  [INSPECT](this: Window) {
    return `Window ${this[HOST]?.document.URL ?? ''}`;
  },
});

function navigator({ userAgent }: Host): object {
  return {
    appCodeName: 'Mozilla',
    appName: 'Netscape',
    appVersion: '4.0',
    cookieEnabled: true,
    hardwareConcurrency: 1,
    javaEnabled: () => false,
    language: 'en-US',
    languages: Object.freeze(['en-US', 'en']),
    mimeTypes: [],
    onLine: true,
    platform: '',
    plugins: [],
    product: 'Gecko',
    productSub: '20030107',
    // Libraries look for "jsdom" here to learn that there is no layout.
    userAgent: userAgent ?? 'Mozilla/5.0 (KHTML, like Gecko) Ryoba (like jsdom)',
    vendor: '',
    vendorSub: '',
    [Symbol.toStringTag]: 'Navigator',
  };
}

function storage({ document }: Host): Storage {
  if (new URL(document.URL).origin !== 'null') return new Storage();
  throw new DOMException('Storage needs an origin: give the option url', 'SecurityError');
}

/** The members that are made when they are first read. */
const LAZY_MEMBERS: Record<string, (host: Host) => unknown> = {
  ...OWN_CLASSES,
  FormData: formDataClass,
  localStorage: storage,
  sessionStorage: storage,
  navigator,
  screen: () => ({
    ...each('width height availWidth availHeight', () => 0),
    ...each('colorDepth pixelDepth', () => 24),
  }),
  console: ({ virtualConsole }) =>
    each(CONSOLE_METHODS, (name) => (...parameters: unknown[]) => {
      virtualConsole.emit(name, ...parameters);
    }),
};

const dataProperty = (value: unknown): PropertyDescriptor => ({
  value,
  configurable: true,
  enumerable: true,
  writable: true,
});

/** A member that is worked out as it is read, and that an assignment replaces. */
function replaceable(name: string, get: (host: Host) => unknown): PropertyDescriptor {
  return {
    configurable: true,
    // Reading storage can throw, and copying a window should not.
    enumerable: LAZY_MEMBERS[name] !== storage,
    get(this: Window) {
      return get(this[HOST]);
    },
    set(this: Window, value: unknown) {
      Object.defineProperty(this, name, dataProperty(value));
    },
  };
}

const CONSTANTS = {
  ...each('innerWidth outerWidth', () => 1024),
  ...each('innerHeight outerHeight', () => 768),
  ...each('scrollX scrollY pageXOffset pageYOffset screenX screenY screenLeft screenTop', () => 0),
  devicePixelRatio: 1,
  frameElement: null,
  length: 0,
  name: '',
  status: '',
  Window,
};

/** The properties that are alike on all windows. */
const commonProperties = once(() => {
  const properties: PropertyDescriptorMap = {
    ...each(RUNTIME_GLOBALS, (name) => replaceable(name, () => Reflect.get(globalThis, name))),
    event: replaceable('event', (host) => host.event),
    origin: replaceable('origin', (host) => host.location.origin),
    location: {
      ...replaceable('location', (host) => host.location),
      set(this: Window, address: string) {
        this[HOST].location.assign(address);
      },
    },
  };
  for (const [name, value] of Object.entries({ ...SHARED_CLASSES, ...CONSTANTS })) {
    properties[name] = dataProperty(value);
  }
  for (const [name, make] of Object.entries(LAZY_MEMBERS)) {
    properties[name] = replaceable(name, (host) => {
      const value = make(host);
      Object.defineProperty(host.window, name, dataProperty(value));
      return value;
    });
  }
  for (const name of OWNED_CLASSES) {
    properties[name] = replaceable(name, ({ document }) => {
      expectNew(document);
      return SHARED_CLASSES[name];
    });
  }
  return properties;
});

/** The members that differ from window to window. Its functions work without it as `this`. */
function membersOf(host: Host): object {
  const { window, document, history, timers } = host;
  const lacking = (name: string) => () => host.notImplemented(`window.${name}`);
  return {
    document,
    history,
    ...each('window self globalThis top parent frames', () => window),
    ...timers.members(host.isVisual),
    ...each('alert blur confirm focus open print prompt scroll scrollBy scrollTo', lacking),
    ...each('moveBy moveTo resizeBy resizeTo', lacking),
    // Nothing is ever loading, and the standard has the other two do nothing.
    ...each('stop captureEvents releaseEvents', () => () => {}),

    getComputedStyle(element: Element, pseudo?: string | null) {
      toNodeOfType(element, NodeType.Element, 'an Element');
      host.warnOfLinkedSheets();
      return computedStyle(element, /^::?(.+)/.exec(pseudo ?? '')?.[1].toLowerCase() ?? '', window);
    },

    getSelection: () => selectionOf(document),

    postMessage(data: unknown, target: string | { targetOrigin?: string } = '/') {
      const wanted = typeof target === 'string' ? target : (target.targetOrigin ?? '/');
      const { origin } = host.location;
      if (wanted !== '*' && wanted !== '/' && new URL(wanted).origin !== origin) return;
      timers.later(() =>
        fire(window, new MessageEvent('message', { data, origin, source: window })),
      );
    },

    close() {
      host.isClosed = true;
      timers.stop();
    },
  };
}

/** Puts a document that was just made or parsed in a new window. */
export function openWindow(document: Document, settings: Settings): Host {
  definePrototypes();
  const window: Window = Object.create(Window.prototype, commonProperties());
  const host = new Host(window, settings);
  Object.defineProperty(window, HOST, { value: host });
  host.document = upgradeDocument(document, host);
  for (const [name, value] of Object.entries(membersOf(host))) {
    Object.defineProperty(window, name, dataProperty(value));
  }
  return host;
}
