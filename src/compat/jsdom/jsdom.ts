import { newDocument } from '../../parser/new-document.js';
import { documentURL } from '../../parser/input.js';
import { toNode } from '../../dom/nodes/webidl.js';
import {
  parseHTML,
  parseHTMLFragment,
  parseXML,
  serialize,
  XMLSerializer,
  type DocumentFragment,
  type Input,
  type Node,
} from '../../index.js';
import type { CookieJar } from './cookie-jar.js';
import { nodeLocationOf, type NodeLocation } from './node-location.js';
import { fill } from './nodes/document.js';
import { definePrototypes } from './nodes/prototypes.js';
import { upgradeTree } from './nodes/upgrade.js';
import { upgradeDocument } from './nodes/watcher.js';
import { ResourceLoader } from './resource-loader.js';
import type { GlobalWindow, InWindow } from './types.js';
import type { VirtualConsole } from './virtual-console.js';
import type { Host } from './window/host.js';
import { setAddress } from './window/location.js';
import { openWindow } from './window/window.js';

/** Options of `new JSDOM()`. */
export interface ConstructorOptions {
  /** The document's address, against which its links resolve. */
  url?: string;
  /** `text/html`, the default, or an XML type. Its charset decodes input given as bytes. */
  contentType?: string;
  /** Keeps where each node stood in the source, for `nodeLocation` and `node.location`. */
  includeNodeLocations?: boolean;
  /** Called with the window while its document is still empty. */
  beforeParse?: (window: GlobalWindow) => void;
  /** Refused: no script is ever run. */
  runScripts?: undefined;
  /** Gives the user agent. Nothing is ever loaded, so `usable` is refused. */
  resources?: ResourceLoader;
  /** What `document.referrer` gives. */
  referrer?: string;
  /** Makes `document.hidden` false, and adds `requestAnimationFrame`. */
  pretendToBeVisual?: boolean;
  /** A `VirtualConsole`. The default passes everything on to the console. */
  virtualConsole?: unknown;
  /** Holds what `document.cookie` reads and writes. */
  cookieJar?: Pick<CookieJar, keyof CookieJar>;
}

/** What `reconfigure` can change. */
export interface ReconfigureSettings {
  /** The document's address. */
  url?: string;
  /** What `window.top` gives. */
  windowTop?: object;
}

function parserFor(contentType: string): typeof parseHTML {
  const essence = `${contentType}`.split(';')[0].trim().toLowerCase();
  if (essence === 'text/html') return parseHTML;
  if (/^(text\/|application\/|[^/]+\/.+\+)xml$/.test(essence)) return parseXML;
  throw new RangeError(
    `The option contentType must be an HTML or XML type, but got "${contentType}"`,
  );
}

function checkOptions({ runScripts, resources }: ConstructorOptions): void {
  if (runScripts !== undefined) {
    throw new TypeError('Ryoba runs no scripts: leave out the option runScripts');
  }
  if (resources !== undefined && !(resources instanceof ResourceLoader)) {
    throw new TypeError('Ryoba loads no resources: leave out the option resources');
  }
}

/** A parsed document in a window, held as jsdom holds it. */
export class JSDOM {
  /** Holds the `document`, the DOM's classes, and the functions of a browser's window. */
  readonly window: GlobalWindow;
  readonly #host: Host;
  readonly #hasLocations: boolean;

  /** Parses HTML or XML. Throws if asked to run scripts or load resources. */
  constructor(input: Input = '', options: ConstructorOptions = {}) {
    const {
      url,
      contentType = 'text/html',
      includeNodeLocations: locations,
      beforeParse,
    } = options;
    checkOptions(options);
    const parsed = parserFor(contentType)(input, { url, contentType, locations });
    const { _contentType: type, _url: address, _characterSet: characterSet } = parsed;
    const document = beforeParse
      ? newDocument({ contentType: type, url: address, characterSet })
      : parsed;
    this.#hasLocations = Boolean(locations);
    this.#host = openWindow(document, options);
    this.window = this.#host.window as unknown as GlobalWindow;
    if (!beforeParse) return;
    beforeParse(this.window);
    fill(document, parsed);
  }

  /** Receives the window's console output and errors. */
  get virtualConsole(): VirtualConsole {
    return this.#host.virtualConsole;
  }

  /** Holds the document's cookies. */
  get cookieJar(): Pick<CookieJar, keyof CookieJar> {
    return this.#host.cookieJar;
  }

  /** The markup of the whole document, with its doctype. */
  serialize(): string {
    const { document } = this.#host;
    if (document.contentType === 'text/html') return serialize(document);
    const serializer = new XMLSerializer();
    return Array.from(document.childNodes, (node) => serializer.serializeToString(node)).join('');
  }

  /** Where a node stood in the source, or null if it stood nowhere. Needs `includeNodeLocations`. */
  nodeLocation(node: { readonly nodeType: number }): NodeLocation | null {
    if (this.#hasLocations) return nodeLocationOf(toNode(node as Node));
    throw new TypeError('nodeLocation needs the option includeNodeLocations');
  }

  /** Changes the document's address, with no navigation, or `window.top`. */
  reconfigure({ url, windowTop }: ReconfigureSettings): void {
    if (url !== undefined) setAddress(this.#host, documentURL({ url })!);
    if (windowTop !== undefined) Object.assign(this.window, { top: windowTop });
  }

  /** Parses a piece of HTML as the content of a template. Its document has no window. */
  static fragment(markup: Input = ''): InWindow<DocumentFragment> {
    const fragment = parseHTMLFragment(markup);
    definePrototypes();
    upgradeTree(fragment);
    upgradeDocument(fragment._document, null);
    return fragment;
  }

  /** Always rejects: fetch the page yourself, and pass its bytes to the constructor. */
  static async fromURL(_url: string, _options?: ConstructorOptions): Promise<never> {
    throw new TypeError(
      'Ryoba opens no connection: fetch the page, then call new JSDOM(await response.arrayBuffer(), { url })',
    );
  }

  /** Always rejects: read the file yourself, and pass its bytes to the constructor. */
  static async fromFile(_path: string, _options?: ConstructorOptions): Promise<never> {
    throw new TypeError('Ryoba opens no file: call new JSDOM(await readFile(path))');
  }
}
