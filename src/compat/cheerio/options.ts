import type { ElementView } from './views/index.js';

/** How htmlparser2's lenient mode reads and writes markup. */
export interface HTMLParser2Options {
  /** XML, and not HTML. Inside the option `xml` it is on by default. */
  xmlMode?: boolean;
  /** False leaves character references as they are, and writes none. */
  decodeEntities?: boolean;
  /** Puts the names of elements in lower case. The default outside XML. */
  lowerCaseTags?: boolean;
  /** Puts the names of attributes in lower case. The default outside XML. */
  lowerCaseAttributeNames?: boolean;
  /** Reads CDATA sections outside XML too. */
  recognizeCDATA?: boolean;
  /** Lets `/>` close any element outside XML too. */
  recognizeSelfClosing?: boolean;
  /** Gives each node its `startIndex`. */
  withStartIndices?: boolean;
  /** Gives each node its `endIndex`. */
  withEndIndices?: boolean;
  /** Whether to write character references. `'utf8'` writes only those that HTML needs. */
  encodeEntities?: boolean | 'utf8';
  /** Whether an empty element is written with `/>`. */
  selfClosingTags?: boolean;
  /** Writes `a=""` for an empty attribute outside XML too. */
  emptyAttrs?: boolean;
}

/** Options of `load`. */
export interface CheerioOptions {
  /** Reads and writes XML, leniently. `{ xmlMode: false }` does so for HTML. */
  xml?: HTMLParser2Options | boolean;
  /** The same as `xml: true`. */
  xmlMode?: boolean;
  /** The address against which `prop('href')` and `prop('src')` resolve. */
  baseURI?: string | { href: string };
  /** Reads `noscript` as text. On by default. No script is ever run. */
  scriptingEnabled?: boolean;
  /** Gives each node of an HTML document its `sourceCodeLocation`. */
  sourceCodeLocationInfo?: boolean;
  /** Makes classes and ids in selectors ignore case. */
  quirksMode?: boolean;
  /** Pseudo-classes of your own: a selector that each stands for, or a test of an element. */
  pseudos?: Record<string, string | ((element: ElementView, value?: string | null) => boolean)>;
}

/** The options in force, with those inside `xml` beside the others. */
export interface FlatOptions extends CheerioOptions, HTMLParser2Options {
  /** @internal Under cheerio's name, which some callers set. */
  _useHtmlParser2?: boolean;
}

const REFUSED: Record<string, string> = {
  treeAdapter: "the tree is always Ryoba's",
  Tokenizer: "the lexer is always Ryoba's",
  onParseError: "for the faults of a page, use parseHTML from 'ryoba' with onError",
};

export const DEFAULT_OPTIONS: FlatOptions = { _useHtmlParser2: false };

/** Lays `options` over `base`. A name that cheerio does not know is ignored, as it is there. */
export function flatten(options?: CheerioOptions | null, base = DEFAULT_OPTIONS): FlatOptions {
  if (!options) return base;
  const flat: FlatOptions = { _useHtmlParser2: false, ...base, ...options };
  if (options.xml) Object.assign(flat, { xmlMode: true }, options.xml);
  if (options.xml || options.xmlMode) flat._useHtmlParser2 = true;
  for (const name in REFUSED) {
    if (!flat[name as keyof FlatOptions]) continue;
    throw new TypeError(`ryoba/cheerio cannot honour the option "${name}": ${REFUSED[name]}`);
  }
  return flat;
}
