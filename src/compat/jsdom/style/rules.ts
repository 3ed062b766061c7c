// Style sheets and their rules.
import { detach } from '../../../base/strings.js';
import { serializeDeclarations, type Declarations } from '../../../dom/html/declarations.js';
import { domError, toDOMString } from '../../../dom/nodes/webidl.js';
import type { Element } from '../../../index.js';
import { documentState } from '../state.js';
import { addConstants, expose, listOf } from '../webidl.js';
import { parseBlock } from './block.js';
import { CSSStyleDeclaration } from './declaration.js';
import { parseRules, type RuleSyntax } from './syntax.js';
import { splitList } from './values.js';

/** The legacy number of each kind of rule, by its keyword. */
const RULE_TYPES = new Map(
  Object.entries({
    '': 1,
    import: 3,
    media: 4,
    'font-face': 5,
    page: 6,
    keyframes: 7,
    supports: 12,
  }),
);

function mediaList(text: string): string[] {
  const mediaText = detach(text.trim());
  return Object.assign(listOf(mediaText ? splitList(mediaText) : []), { mediaText });
}

export class CSSRule {
  #block?: Declarations;
  #style?: CSSStyleDeclaration;
  readonly cssRules: CSSRule[];

  constructor(
    readonly _syntax: RuleSyntax,
    readonly parentStyleSheet: CSSStyleSheet,
    readonly parentRule: CSSRule | null,
  ) {
    this.cssRules = listOf(_syntax.rules.map((rule) => ruleFor(rule, parentStyleSheet, this)));
  }

  get _block(): Declarations {
    return (this.#block ??= parseBlock(this._syntax.declarations));
  }

  get type(): number {
    return RULE_TYPES.get(this._syntax.keyword) ?? 0;
  }

  get style(): CSSStyleDeclaration {
    return (this.#style ??= new CSSStyleDeclaration({
      read: () => this._block,
      write: (block) => {
        this.#block = block;
        this.parentStyleSheet._didChange();
      },
    }));
  }

  get cssText(): string {
    const { keyword, prelude, hasBlock } = this._syntax;
    const head = keyword ? `@${keyword} ${prelude}`.trimEnd() : prelude;
    if (!hasBlock) return detach(`${head};`);
    const parts = [
      serializeDeclarations(this._block),
      ...this.cssRules.map((rule) => rule.cssText),
    ];
    return detach([head, '{', ...parts.filter(Boolean), '}'].join(' '));
  }

  static {
    expose(this, 'CSSRule');
    addConstants(
      this,
      'STYLE_RULE CHARSET_RULE IMPORT_RULE MEDIA_RULE FONT_FACE_RULE PAGE_RULE',
      1,
    );
  }
}

export class CSSStyleRule extends CSSRule {
  get selectorText(): string {
    return detach(this._syntax.prelude);
  }

  static {
    expose(this, 'CSSStyleRule');
  }
}

export class CSSMediaRule extends CSSRule {
  get conditionText(): string {
    return detach(this._syntax.prelude);
  }

  get media(): string[] {
    return mediaList(this._syntax.prelude);
  }

  static {
    expose(this, 'CSSMediaRule');
  }
}

function ruleFor(syntax: RuleSyntax, sheet: CSSStyleSheet, parent: CSSRule | null): CSSRule {
  const { keyword } = syntax;
  const Rule = keyword === '' ? CSSStyleRule : keyword === 'media' ? CSSMediaRule : CSSRule;
  return new Rule(syntax, sheet, parent);
}

export class CSSStyleSheet {
  readonly cssRules = listOf<CSSRule>([]);
  readonly href = null;
  readonly type = 'text/css';
  ownerNode: Element | null = null;
  #isDisabled = false;

  static _parse(text: string, owner: Element | null): CSSStyleSheet {
    const sheet = new CSSStyleSheet();
    sheet.ownerNode = owner;
    for (const rule of parseRules(text)) sheet.cssRules.push(ruleFor(rule, sheet, null));
    return sheet;
  }

  get media(): string[] {
    return mediaList(this.ownerNode?.getAttribute('media') ?? '');
  }

  get disabled(): boolean {
    return this.#isDisabled;
  }

  set disabled(isDisabled: boolean) {
    this.#isDisabled = Boolean(isDisabled);
    this._didChange();
  }

  insertRule(text: string, index = 0): number {
    this.#checkIndex(index, this.cssRules.length);
    const [rule, extra] = parseRules(toDOMString(text));
    if (!rule || extra) throw domError('SyntaxError', `"${text}" is not one rule`);
    this.cssRules.splice(index, 0, ruleFor(rule, this, null));
    this._didChange();
    return index >>> 0;
  }

  deleteRule(index: number): void {
    this.#checkIndex(index, this.cssRules.length - 1);
    this.cssRules.splice(index, 1);
    this._didChange();
  }

  #checkIndex(index: number, most: number): void {
    if (index >>> 0 > most) throw domError('IndexSizeError', `The sheet has no rule ${index}`);
  }

  _didChange(): void {
    const state = this.ownerNode && documentState(this.ownerNode);
    if (state) state.sheetVersion++;
  }

  static {
    expose(this, 'CSSStyleSheet');
  }
}
