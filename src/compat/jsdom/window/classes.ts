// The classes that a window holds.
import { HTML_NAMESPACE } from '../../../base/namespaces.js';
import { HTMLFormControlsCollection } from '../../../dom/html/forms/form-controls.js';
import * as core from '../../../index.js';
import { FileList } from '../elements/controls.js';
import { DOMRect } from '../elements/geometry.js';
import { ValidityState } from '../elements/validity.js';
import { EventTarget } from '../events/event-target.js';
import { EVENT_TYPES } from '../events/event-types.js';
import { CORE_CLASSES, NODE_INTERFACES } from '../nodes/interfaces.js';
import { MutationObserver, MutationRecord } from '../nodes/mutation-observer.js';
import { upgradeDocument } from '../nodes/watcher.js';
import { Range } from '../ranges/range.js';
import { Selection } from '../ranges/selection.js';
import { CSSStyleDeclaration } from '../style/declaration.js';
import { CSSImportRule, CSSMediaRule, CSSRule, CSSStyleRule } from '../style/rules.js';
import { CSSStyleSheet, StyleSheet } from '../style/sheet.js';
import { expose } from '../webidl.js';
import { FileReader } from './file-reader.js';
import type { Host } from './host.js';
import { History, Location } from './location.js';
import { Storage } from './storage.js';

/** Those that all windows share. */
export const SHARED_CLASSES: Record<string, unknown> = {
  ...CORE_CLASSES,
  ...NODE_INTERFACES,
  ...EVENT_TYPES,
  HTMLDocument: NODE_INTERFACES.Document,
  CSSImportRule,
  CSSMediaRule,
  CSSRule,
  CSSStyleDeclaration,
  CSSStyleRule,
  CSSStyleSheet,
  DOMRect,
  EventTarget,
  FileList,
  FileReader,
  History,
  HTMLFormControlsCollection,
  Location,
  MutationObserver,
  MutationRecord,
  Range,
  Selection,
  Storage,
  StyleSheet,
  ValidityState,
};

/** The globals that a window takes from the runtime, as it has them. */
export const RUNTIME_GLOBALS = `AbortController AbortSignal Blob DOMException File Headers
  TextDecoder TextEncoder URL URLSearchParams atob btoa crypto performance
  AggregateError Array ArrayBuffer BigInt Boolean DataView Date Error EvalError Float32Array
  Float64Array Function Infinity Int8Array Int16Array Int32Array Intl JSON Map Math NaN Number Object
  Promise Proxy RangeError ReferenceError Reflect RegExp Set String Symbol SyntaxError TypeError
  URIError Uint8Array Uint8ClampedArray Uint16Array Uint32Array WeakMap WeakRef WeakSet decodeURI
  Atomics BigInt64Array BigUint64Array FinalizationRegistry SharedArrayBuffer WebAssembly
  decodeURIComponent encodeURI encodeURIComponent escape isFinite isNaN parseFloat parseInt unescape`;

function parserClass(host: Host): unknown {
  class WindowParser extends core.DOMParser {
    override parseFromString(markup: string, type: core.DOMParserSupportedType): core.Document {
      const document = super.parseFromString(markup, type);
      document._url = host.document._url;
      return upgradeDocument(document, host);
    }
  }
  expose(WindowParser, 'DOMParser');
  return WindowParser;
}

type SetUp = (element: core.Element, ...parameters: unknown[]) => void;

/** For `new Image()` and its kin. */
function elementFactory(tag: string, className: string, setUp: SetUp) {
  return (host: Host) => {
    function factory(...parameters: unknown[]): core.Element {
      const element = host.document.createElementNS(HTML_NAMESPACE, tag);
      setUp(element, ...parameters);
      return element;
    }
    factory.prototype = NODE_INTERFACES[className].prototype;
    return factory;
  };
}

function setGiven(element: core.Element, attributes: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, value as string);
  }
}

/** Makers of those that each window has its own of. */
export const OWN_CLASSES: Record<string, (host: Host) => unknown> = {
  DOMParser: parserClass,
  Audio: elementFactory('audio', 'HTMLAudioElement', (audio, src) => {
    setGiven(audio, { preload: 'auto', src });
  }),
  Image: elementFactory('img', 'HTMLImageElement', (image, width, height) => {
    setGiven(image, { width, height });
  }),
  Option: elementFactory('option', 'HTMLOptionElement', (option, text, value, isDefault, isOn) => {
    option.textContent = text as string;
    setGiven(option, { value, selected: isDefault ? '' : undefined });
    if (!isOn !== !isDefault) (option as core.HTMLOptionElement).selected = Boolean(isOn);
  }),
};
