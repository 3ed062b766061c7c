// The part of jsdom's interface that parsing and scraping code uses.
import {
  parseHTML,
  parseHTMLFragment,
  parseXML,
  serialize,
  XMLSerializer,
  type DocumentFragment,
  type Input,
} from '../../index.js';
import { attachDocument, createWindow, type DOMWindow } from './window.js';

export type { DOMWindow };

/** Options of `new JSDOM()`. */
export interface ConstructorOptions {
  /** The document's address, against which its links resolve. */
  url?: string;
  /** `text/html`, the default, or an XML type. Its charset decodes input given as bytes. */
  contentType?: string;
  /** Gives each node its `location` in the source. */
  includeNodeLocations?: boolean;
  /** Called with the window before it has its document. */
  beforeParse?: (window: DOMWindow) => void;
  /** Refused: no script is ever run. */
  runScripts?: undefined;
  /** Refused: nothing is ever loaded. */
  resources?: undefined;
  /** Ignored, since nothing is requested. */
  referrer?: string;
  /** Ignored, since nothing is drawn. */
  pretendToBeVisual?: boolean;
  /** Ignored, since nothing is logged. */
  virtualConsole?: unknown;
}

function parserFor(contentType: string): typeof parseHTML {
  const essence = `${contentType}`.split(';')[0].trim().toLowerCase();
  if (essence === 'text/html') return parseHTML;
  if (/^(text\/|application\/|[^/]+\/.+\+)xml$/.test(essence)) return parseXML;
  throw new RangeError(
    `The option contentType must be an HTML or XML type, but got "${contentType}"`,
  );
}

/** A parsed document, held as jsdom holds it. */
export class JSDOM {
  /** Holds the `document` and the DOM's constructors. */
  readonly window: DOMWindow;

  /** Parses HTML or XML. Throws if asked to run scripts or load resources. */
  constructor(input: Input = '', options: ConstructorOptions = {}) {
    const { url, contentType = 'text/html', includeNodeLocations: locations } = options;
    if (options.runScripts !== undefined) {
      throw new TypeError('Ryoba runs no scripts: leave out the option runScripts');
    }
    if (options.resources !== undefined) {
      throw new TypeError('Ryoba loads no resources: leave out the option resources');
    }
    const parse = parserFor(contentType);
    this.window = createWindow();
    options.beforeParse?.(this.window);
    attachDocument(this.window, parse(input, { url, contentType, locations }));
  }

  /** The markup of the whole document, with its doctype. */
  serialize(): string {
    const { document } = this.window;
    if (document.contentType === 'text/html') return serialize(document);
    const serializer = new XMLSerializer();
    return Array.from(document.childNodes, (node) => serializer.serializeToString(node)).join('');
  }

  /** Parses a piece of HTML as the content of a template. */
  static fragment(markup: Input = ''): DocumentFragment {
    return parseHTMLFragment(markup);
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
