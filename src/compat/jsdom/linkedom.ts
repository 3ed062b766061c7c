// linkedom's two ways to parse, each of which gives a document that has a window.
import * as core from '../../index.js';
import type { GlobalWindow, WindowDocument } from './types.js';
import { openWindow } from './window/window.js';

function toString(this: core.Document): string {
  return core.serialize(this);
}

function show(document: core.Document): GlobalWindow {
  const { window } = openWindow(document, {});
  Object.defineProperty(document, 'toString', {
    value: toString,
    configurable: true,
    writable: true,
  });
  return window as unknown as GlobalWindow;
}

/** linkedom's `parseHTML`, which gives a window. The document's `toString` gives its markup. */
export function parseHTML(markup: core.Input): GlobalWindow {
  return show(core.parseHTML(markup));
}

/** linkedom's `DOMParser`, whose documents each have a window as their `defaultView`. */
export class DOMParser {
  /** Parses HTML or XML. XML that is not well-formed is repaired. */
  parseFromString(markup: string, type: core.DOMParserSupportedType): WindowDocument {
    const source = `${markup}`;
    const options = { contentType: type, recover: true };
    return show(type === 'text/html' ? core.parseHTML(source) : core.parseXML(source, options))
      .document;
  }
}
