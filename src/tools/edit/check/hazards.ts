// What a tree does not show, and an edit could destroy.
import { isElement } from '../../../dom/algorithms/walk.js';
import type { Element, ParseError } from '../../../index.js';
import type { Chunk } from '../../../parser/input.js';
import { isPage } from '../../markup.js';
import type { Objection } from '../edit-error.js';
import type { Journal } from '../journal.js';
import { startOf, type Range } from '../places.js';
import { isWellFormed } from '../reading.js';
import type { SourceFile } from '../source-file.js';
import { findTemplateCode } from '../templates/marks.js';
import { childrenOf } from '../tree.js';
import { Ends } from './ends.js';

/** Faults that mark some source which left no trace in the tree. */
const LOST_IN_PARSING = new Set([
  'duplicate-attribute',
  'eof-in-tag',
  'unexpanded-entity',
  'unexpected-start-tag',
]);

const OPENING_LENGTH = 65_536;
/** A declaration, a doctype, a namespace on the root, or a tag that only XML takes to be closed. */
const SIGN_OF_XML =
  /^<\?xml\s|\/\/DTD XHTML|^(?:<[!?][^>]*>|\s)*<[^<>]+\sxmlns[:=]|<(?!(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)\b)[^<>]+\/>/;
const FOREIGN = /(?<=>\s*)<(svg|math)\b[^]*?(?:<\/\1>|$)/g;

const USE_XML = 'To edit it as XML, use the option type';

/** Each test is made only when it is needed, since some parse the source again. */
export class Hazards {
  private wellFormed: boolean | undefined;
  private lost: ParseError[] | undefined;

  constructor(private readonly file: SourceFile) {}

  /** Whether this was read as HTML and is XML too. */
  get isXML(): boolean {
    return (this.wellFormed ??= this.file.isHTML && this.isWellFormed(this.file.text));
  }

  /** Whether this was read as HTML and seems meant as XML, which tidy HTML may be by chance. */
  get claimsXML(): boolean {
    const { isHTML, text } = this.file;
    return isHTML && SIGN_OF_XML.test(text.slice(0, OPENING_LENGTH).replace(FOREIGN, ''));
  }

  /** Why the source must not be written out whole. */
  ofRewriting(): Objection | null {
    const objection = this.ofKind() ?? this.ofLosing([{ start: 0, end: Infinity }]);
    if (objection !== null || !this.file.hasMixedLineEnds) return objection;
    return { code: 'line-ends', reason: 'its mixed line ends would be lost' };
  }

  /** Why the source must not gain an html, head or body. */
  ofWrapping(): Objection | null {
    const objection = isPage(this.file.text) ? null : this.ofKind();
    return objection && { ...objection, reason: `it would become a page, and ${objection.reason}` };
  }

  /** Why these parts of the source must not be written anew from their nodes. */
  ofLosing(ranges: Range[]): Objection | null {
    const { isHTML, text } = this.file;
    const suspects = isHTML
      ? ranges.filter(({ start, end }) => /<[a-z]/i.test(text.slice(start, end)))
      : ranges;
    if (suspects.length === 0) return null;
    const fault = (this.lost ??= this.findLosses()).find(({ offset }) =>
      suspects.some(({ start, end }) => start <= offset && offset < end),
    );
    if (fault === undefined) return null;
    const reason = `the markup at line ${fault.line}, column ${fault.column} would be lost`;
    return { code: 'lost-markup', reason: `${reason} (${fault.reason})` };
  }

  /** Why a patch must not count on where HTML ends these elements. */
  ofEnds(elements: Element[], journal: Journal): Objection | null {
    const { file } = this;
    if (elements.length === 0) return null;
    const ends = new Ends(file);
    for (const element of elements) {
      const doubt = ends.doubtOf(element, journal.get(element)?.name ?? element._name);
      if (doubt === null) continue;
      const isXML = doubt.kind !== 'open' && this.isXML;
      if (!isXML && doubt.kind !== 'component' && !file.isTemplate) continue;
      const tag = `the ${doubt.tag} at line ${file.lineAt(doubt.offset)}`;
      const reason =
        doubt.kind === 'open'
          ? `it has template code, and there is no telling where ${tag} ends`
          : `HTML reads ${tag} as a start tag, and puts what follows inside it`;
      return isXML
        ? { code: 'xml', reason: `${reason}. ${USE_XML}` }
        : { code: 'template-code', reason };
    }
    return null;
  }

  /** XHTML that is read as HTML must stay XML. */
  ofResult(result: Chunk): Objection | null {
    if (!this.claimsXML || this.isWellFormed(result) || !this.isXML) return null;
    return { code: 'xml', reason: `it would no longer be well-formed XML. ${USE_XML}` };
  }

  private isWellFormed(source: Chunk): boolean {
    const { encoding, settings } = this.file;
    return isWellFormed(source, { encoding, limits: settings.limits });
  }

  private ofKind(): Objection | null {
    const { text } = this.file;
    const mark = findTemplateCode(text);
    if ((mark === null || this.claimsXML) && this.isXML) {
      return { code: 'xml', reason: `it is well-formed XML that was read as HTML. ${USE_XML}` };
    }
    if (mark !== null) {
      const what = /^<[?%]/.test(mark) ? 'code in <? ?> or <% %>' : `template code (${mark})`;
      return { code: 'template-code', reason: `its ${what} would be changed` };
    }
    if (/<(?:!doctype|[\p{L}_][\p{L}\p{N}_:.-]*(?:\/?>|\s[^<>]*>))/iu.test(text)) return null;
    return { code: 'no-markup', reason: 'it holds no markup' };
  }

  private findLosses(): ParseError[] {
    const { file } = this;
    if (!file.isHTML) return file.faults.filter(({ code }) => LOST_IN_PARSING.has(code));
    const faults: ParseError[] = [];
    const onError = (fault: ParseError) => LOST_IN_PARSING.has(fault.code) && faults.push(fault);
    const nodes = childrenOf(file.parse(file.content, { locations: true, onError }));
    // Some start tags that are out of place still make an element.
    const misplaced = new Set(faults.map(({ offset }) => offset));
    for (let node = nodes.pop(); node !== undefined; node = nodes.pop()) {
      if (isElement(node)) misplaced.delete(startOf(node));
      for (const child of childrenOf(node)) nodes.push(child);
    }
    return faults.filter(
      ({ code, offset }) => code !== 'unexpected-start-tag' || misplaced.has(offset),
    );
  }
}
