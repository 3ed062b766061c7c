import * as ryoba from '../../index.js';

type Exports = typeof ryoba;

/** The parts of the document's address. Changing one goes nowhere. */
export type Location = Readonly<
  Record<
    'href' | 'origin' | 'protocol' | 'host' | 'hostname' | 'port' | 'pathname' | 'search' | 'hash',
    string
  >
>;

/** What stands in for a window: the document, and the DOM's constructors. */
export interface DOMWindow extends Pick<Exports, keyof Exports & Capitalize<string>> {
  /** The parsed document. */
  document: ryoba.Document;
  /** The parts of the document's address. */
  readonly location: Location;
  /** The window itself. */
  readonly window: DOMWindow;
  /** The window itself. */
  readonly self: DOMWindow;
  /** Does nothing: there are no timers to stop, and the garbage collector frees the document. */
  close(): void;
}

/** @internal It has no document yet. */
export function createWindow(): DOMWindow {
  const constructors = Object.entries(ryoba).filter(([name]) => /^[A-Z]/.test(name));
  const window = {
    ...Object.fromEntries(constructors),
    DOMException,
    URL,
    URLSearchParams,
    get location() {
      return new URL(window.document.URL);
    },
    close() {},
  } as unknown as DOMWindow;
  return Object.assign(window, { window, self: window });
}

/** @internal A document in a window has that window's `location`, not a place in the source. */
export function attachDocument(window: DOMWindow, document: ryoba.Document): void {
  window.document = Object.defineProperties(document, {
    defaultView: { value: window, configurable: true },
    location: { get: () => window.location, configurable: true },
  });
}
