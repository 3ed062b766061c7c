import type { SourceText } from '../../../base/source-text.js';
import type { Document } from '../nodes/document.js';
import type { DOMParserOptions } from '../types/options.js';
import type { Reporter } from './reporter.js';

/** What the parts of one parse share. */
export interface Parse {
  /** The whole source, with its line ends normalised. */
  readonly text: string;
  readonly source: SourceText;
  readonly document: Document;
  readonly reporter: Reporter;
  /** Follows xmldom 0.8. */
  readonly isLegacy: boolean;
  readonly isHTML: boolean;
  readonly hasHTMLEntities: boolean;
  readonly xmlns: NonNullable<DOMParserOptions['xmlns']>;
}
