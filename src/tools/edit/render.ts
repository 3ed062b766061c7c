// Turns an edited document into a source, and proves that it reads back as the document.
import { NodeType } from '../../base/node-type.js';
import { serialize, type CharacterData, type Node } from '../../index.js';
import type { Chunk } from '../../parser/input.js';
import { isPage } from '../markup.js';
import { Hazards } from './check/hazards.js';
import { findMismatch } from './check/read-back.js';
import { editError, type Objection } from './edit-error.js';
import { indented } from './indent.js';
import type { Journal } from './journal.js';
import { Markup } from './patch/markup.js';
import { declareNamespaces } from './patch/namespaces.js';
import { Plan, type Style } from './patch/plan.js';
import { Splicer } from './patch/splice.js';
import { endOf } from './places.js';
import { SourceFile } from './source-file.js';
import { withLineFeeds } from './white-space.js';

const STYLES: Style[] = [
  { laysOut: true, closesTags: false },
  { laysOut: true, closesTags: true },
  { laysOut: false, closesTags: true },
];

const DECLARATION = /^<\?xml\s[^>]*\?>/;

export class Renderer {
  private readonly hazards: Hazards;
  /** The last text of a page, if white space from after its end tags has been put into it. */
  private readonly lastText: CharacterData | null = null;

  /** @param onRewrite Allows the source to be written out whole, and is told why. */
  constructor(
    private readonly file: SourceFile,
    private readonly indent: string | undefined,
    private readonly onRewrite: ((reason: string) => void) | undefined,
  ) {
    this.hazards = new Hazards(file);
    const { tail } = file.places;
    let last: Node | null = tail && file.document.body;
    while (last?._last) last = last._last;
    if (last?.nodeType === NodeType.Text && endOf(last) > tail!.start && endOf(last) <= tail!.end) {
      this.lastText = last as CharacterData;
    }
  }

  /** Writes what the journal has noted, and indents if that was asked for. */
  render(journal: Journal): Chunk {
    const { file, indent } = this;
    if (journal.isEmpty && indent === undefined) return file.content;
    if (!file.isExact()) throw this.encodingError();
    if (journal.isEmpty) return this.indented(indent!);
    const patched = this.patched(journal);
    if (indent === undefined) return patched;
    const next = new SourceFile(patched, file.isHTML, { ...file.settings, onError: undefined });
    return new Renderer(next, indent, this.onRewrite).indented(indent);
  }

  private patched(journal: Journal): Chunk {
    const { file, hazards } = this;
    if (!file.isHTML) declareNamespaces(file.document, journal);
    journal.close();
    const restore = this.dropTail(journal);
    const markup = new Markup(file, hazards);
    let mismatch: string | null = null;
    for (const style of file.isHTML ? STYLES : [STYLES[0], STYLES[2]]) {
      const plan = new Plan(file, journal, style);
      const draft = new Splicer(plan, markup).write();
      const result = draft.finish();
      const loss = hazards.ofLosing(plan.rewritten);
      if (loss !== null) throw editError(loss, () => this.whole(this.indent));
      mismatch = findMismatch(file, result, plan.vanished);
      if (mismatch !== null) continue;
      const objection =
        this.cutInCode(Math.max(draft.cutInCode, plan.codeAsComment)) ??
        (plan.wraps ? hazards.ofWrapping() : null) ??
        hazards.ofEnds(plan.bounding, journal) ??
        (draft.damage === null ? null : { code: 'template-code', reason: draft.damage });
      if (!plan.opensBody || isPage(file.text)) return this.vouchFor(result, objection);
      // A snippet is bound for the body of some page, so that tag was only for the check.
      const bare = new Splicer(new Plan(file, journal, { ...style, omitsBody: true }), markup);
      return this.vouchFor(bare.write().finish(), objection);
    }
    restore();
    const reason = `the edit cannot be made without rewriting other parts: ${mismatch}`;
    if (file.isHTML) return this.rewritten('the edit cannot be made as a patch', undefined);
    throw editError({ code: 'mismatch', reason }, () => this.whole(this.indent));
  }

  private indented(unit: string): Chunk {
    const { file } = this;
    if (file.isRepaired) return this.rewritten('it has been repaired', unit);
    const draft = indented(file, unit);
    if (draft === null) return file.content;
    const result = draft.finish();
    const mismatch = findMismatch(file, result);
    if (mismatch === null) return this.vouchFor(result, this.cutInCode(draft.cutInCode));
    if (file.isHTML) return this.rewritten('new white space would change its tree', unit);
    throw editError({ code: 'mismatch', reason: mismatch }, () => this.whole(unit));
  }

  private vouchFor(result: Chunk, known: Objection | null): Chunk {
    const objection = known ?? this.hazards.ofResult(result);
    if (objection !== null) throw editError(objection, () => result);
    return result;
  }

  private rewritten(cause: string, indent: string | undefined): Chunk {
    const result = this.whole(indent);
    const mismatch = () => {
      const reason = findMismatch(this.file, result);
      return reason === null ? null : { code: 'mismatch' as const, reason };
    };
    let objection = this.hazards.ofRewriting();
    // That the edit is impossible says more than that HTML read a snippet which is XML too.
    if (objection === null || (objection.code === 'xml' && !this.hazards.claimsXML)) {
      objection = mismatch() ?? objection;
    }
    if (objection === null && this.onRewrite === undefined) {
      objection = { code: 'needs-rewrite', reason: 'only the option onRewrite allows that' };
    }
    if (objection !== null) {
      const reason = `it has to be written out whole, and ${objection.reason}`;
      throw editError({ ...objection, reason }, () => result);
    }
    this.onRewrite!(cause);
    return result;
  }

  /** The document written anew. */
  private whole(indent: string | undefined): Chunk {
    const { file } = this;
    const declaration = DECLARATION.exec(file.text)?.[0];
    let text = this.serialized(indent);
    if (declaration) text = text.replace(DECLARATION, () => declaration);
    return file.encode([file.adapt(text)]);
  }

  private serialized(indent: string | undefined): string {
    const text = serialize(this.file.document, { indent, implied: false });
    const needsLineEnd = !text.endsWith('\n') && (indent !== undefined || !this.file.isHTML);
    return needsLineEnd ? `${text}\n` : text;
  }

  private encodingError(): Error {
    const { encoding, isHTML } = this.file;
    // A byte-order mark overrides whatever encoding a page declares.
    const mark = isHTML && encoding !== 'UTF-8' ? '\ufeff' : '';
    const reason = `some of its bytes cannot be written back as ${encoding}`;
    return editError({ code: 'encoding', reason }, () =>
      new TextEncoder().encode(mark + this.serialized(this.indent)),
    );
  }

  private cutInCode(offset: number): Objection | null {
    if (offset < 0) return null;
    const line = this.file.lineAt(offset);
    return { code: 'template-code', reason: `its template code at line ${line} would be changed` };
  }

  /**
   * White space from after a page's end tags stays there, so what is added to the body comes before
   * it. This takes it out of the tree, and gives a function that puts it back.
   */
  private dropTail(journal: Journal): () => void {
    const { lastText: node, file } = this;
    if (node === null || typeof journal.get(node)?.data === 'string') return () => {};
    const data = node._data;
    const source = file.text.slice(file.places.tail!.start, endOf(node));
    const { length } = withLineFeeds(source.replace(/<!--[^]*?-->|<[^>]*>/g, ''));
    node._data = data.slice(0, Math.max(data.length - length, 0));
    return () => void (node._data = data);
  }
}
