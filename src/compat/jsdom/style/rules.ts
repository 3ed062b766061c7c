// The rules of style sheets.
import { detach } from '../../../base/strings.js';
import { serializeDeclarations, type Declarations } from '../../../dom/html/declarations.js';
import { domError, toDOMString } from '../../../dom/nodes/webidl.js';
import { addConstants, expose, listOf } from '../webidl.js';
import { parseBlock } from './block.js';
import { CSSStyleDeclaration } from './declaration.js';
import type { CSSStyleSheet } from './sheet.js';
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
    namespace: 10,
    supports: 12,
  }),
);

export function mediaList(text: string): string[] {
  const mediaText = detach(text.trim());
  return Object.assign(listOf(mediaText ? splitList(mediaText) : []), { mediaText });
}

/** The address and the media queries of an `@import`. */
const IMPORT = /^(?:url\(\s*(["']?)([^]*?)\1\s*\)|(["'])([^]*?)\3)([^]*)/i;

function checkIndex(index: number, most: number): void {
  if (index >>> 0 > most) throw domError('IndexSizeError', `There is no rule ${index}`);
}

export function insertRule(
  sheet: CSSStyleSheet,
  parent: CSSRule | null,
  text: string,
  index: number,
) {
  const { cssRules } = parent ?? sheet;
  checkIndex(index, cssRules.length);
  const [rule, extra] = parseRules(toDOMString(text));
  if (!rule || extra) throw domError('SyntaxError', `"${text}" is not one rule`);
  cssRules.splice(index, 0, ruleFor(rule, sheet, parent));
  sheet._didChange();
  return index >>> 0;
}

export function deleteRule(
  sheet: CSSStyleSheet,
  { cssRules }: CSSRule | CSSStyleSheet,
  index: number,
) {
  checkIndex(index, cssRules.length - 1);
  cssRules.splice(index, 1);
  sheet._didChange();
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
      parentRule: this,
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
    addConstants(this, 'KEYFRAMES_RULE KEYFRAME_RULE', 7);
    addConstants(this, 'NAMESPACE_RULE COUNTER_STYLE_RULE SUPPORTS_RULE', 10);
  }
}

export class CSSGroupingRule extends CSSRule {
  insertRule(text: string, index = 0): number {
    return insertRule(this.parentStyleSheet, this, text, index);
  }

  deleteRule(index: number): void {
    deleteRule(this.parentStyleSheet, this, index);
  }

  static {
    expose(this, 'CSSGroupingRule');
  }
}

export class CSSStyleRule extends CSSGroupingRule {
  get selectorText(): string {
    return detach(this._syntax.prelude);
  }

  set selectorText(text: string) {
    this._syntax.prelude = toDOMString(text).trim();
    this.parentStyleSheet._didChange();
  }

  static {
    expose(this, 'CSSStyleRule');
  }
}

export class CSSConditionRule extends CSSGroupingRule {
  get conditionText(): string {
    return detach(this._syntax.prelude);
  }

  static {
    expose(this, 'CSSConditionRule');
  }
}

export class CSSMediaRule extends CSSConditionRule {
  get media(): string[] {
    return mediaList(this._syntax.prelude);
  }

  static {
    expose(this, 'CSSMediaRule');
  }
}

export class CSSImportRule extends CSSRule {
  readonly styleSheet = null;

  get href(): string {
    const parts = IMPORT.exec(this._syntax.prelude);
    return detach(parts?.[2] ?? parts?.[4] ?? '');
  }

  get media(): string[] {
    return mediaList(IMPORT.exec(this._syntax.prelude)?.[5] ?? '');
  }

  static {
    expose(this, 'CSSImportRule');
  }
}

class CSSKeyframesRule extends CSSRule {
  get name(): string {
    return detach(this._syntax.prelude);
  }

  override get type(): number {
    return RULE_TYPES.get('keyframes')!;
  }

  static {
    expose(this, 'CSSKeyframesRule');
  }
}

class CSSKeyframeRule extends CSSRule {
  get keyText(): string {
    return detach(this._syntax.prelude);
  }

  override get type(): number {
    return 8;
  }

  static {
    expose(this, 'CSSKeyframeRule');
  }
}

const RULE_CLASSES = new Map<string, typeof CSSRule>([
  ['', CSSStyleRule],
  ['container', CSSConditionRule],
  ['import', CSSImportRule],
  ['keyframes', CSSKeyframesRule],
  ['-webkit-keyframes', CSSKeyframesRule],
  ['layer', CSSGroupingRule],
  ['media', CSSMediaRule],
  ['supports', CSSConditionRule],
]);

export function ruleFor(syntax: RuleSyntax, sheet: CSSStyleSheet, parent: CSSRule | null): CSSRule {
  const Rule =
    parent instanceof CSSKeyframesRule ? CSSKeyframeRule : RULE_CLASSES.get(syntax.keyword);
  return new (Rule ?? CSSRule)(syntax, sheet, parent);
}
