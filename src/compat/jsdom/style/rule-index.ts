// The style rules of some sheets, filed under something that their matches must have.
import { LimitError, QueryError } from '../../../base/errors.js';
import { splitTokens } from '../../../base/strings.js';
import { parseSelectorTest } from '../../../css/parser.js';
import { attribute } from '../../../dom/html/elements.js';
import { compileForDOM } from '../../../dom/query/compile.js';
import type { Element, Node } from '../../../index.js';
import { Bindings } from '../../../xpath/bindings.js';
import type { Program } from '../../../xpath/program.js';
import { once } from '../webidl.js';
import { holds, matchesMedia, type Viewport } from './media.js';
import type { CSSRule } from './rules.js';
import type { CSSStyleSheet } from './sheet.js';
import { keyOf, specificityOf, splitPseudoElement, unnest } from './selectors.js';
import { splitList } from './values.js';

/** Each level of nesting can multiply a selector's length, by as much as its own. */
const MOST_NESTED_LENGTHS = 1_000_000;
const MOST_LAYER_NAMES = 32;

interface Layer {
  /** Higher wins, unless the declarations are important. */
  rank: number;
  inner: Map<string | object, Layer>;
}

export interface Match {
  rule: CSSRule;
  layer: Layer;
  specificity: number;
  order: number;
}

interface Entry extends Match {
  pseudo: string;
  test(element: Element): boolean;
}

/** Null if the selector is invalid. */
function compile(selector: string): Program<Node> | null {
  try {
    const bindings = new Bindings(undefined, undefined, true);
    return compileForDOM(parseSelectorTest(selector, bindings), selector, bindings);
  } catch (error) {
    if (error instanceof QueryError || error instanceof LimitError) return null;
    throw error;
  }
}

const newLayer = (): Layer => ({ rank: 0, inner: new Map() });

function layerNamed(outer: Layer, path: string): Layer {
  let layer = outer;
  for (const name of path === '' ? [{}] : path.split('.', MOST_LAYER_NAMES)) {
    if (!layer.inner.has(name)) layer.inner.set(name, newLayer());
    layer = layer.inner.get(name)!;
  }
  return layer;
}

/** A layer's own rules beat those of the layers inside it. Gives the next free rank. */
function rankLayers(layer: Layer, first: number): number {
  layer.rank = first;
  for (const inner of layer.inner.values()) layer.rank = rankLayers(inner, layer.rank);
  return layer.rank + 1;
}

const byStrength = (a: Match, b: Match) =>
  a.layer.rank - b.layer.rank || a.specificity - b.specificity || a.order - b.order;

export class RuleIndex {
  private readonly entries = new Map<string, Entry[]>();
  private count = 0;

  constructor(
    sheets: CSSStyleSheet[],
    private readonly viewport: Viewport,
  ) {
    const unlayered = newLayer();
    for (const { cssRules, disabled, media } of sheets) {
      if (!disabled && matchesMedia(media.join(), viewport)) this.addAll(cssRules, unlayered, null);
    }
    rankLayers(unlayered, 0);
  }

  /** The rules for an element, or for its pseudo-element, from the weakest to the strongest. */
  matches(element: Element, pseudo: string): Match[] {
    const classes = splitTokens(attribute(element, 'class') ?? '').map((name) => `.${name}`);
    const keys = ['*', element.localName, `#${attribute(element, 'id') ?? ''}`, ...classes];
    return [...new Set(keys.map((key) => key.toLowerCase()))]
      .flatMap((key) => this.entries.get(key) ?? [])
      .filter((entry) => entry.pseudo === pseudo && entry.test(element))
      .sort(byStrength);
  }

  private addAll(rules: CSSRule[], layer: Layer, parent: string | null): void {
    for (const rule of rules) {
      const { keyword, prelude, hasBlock } = rule._syntax;
      if (keyword === '') {
        const isTooLong = prelude.length * (parent?.length ?? 0) > MOST_NESTED_LENGTHS;
        if (!isTooLong) this.add(rule, layer, unnest(prelude, parent));
      } else if (keyword === 'layer') {
        const layers = splitList(prelude).map((name) => layerNamed(layer, name));
        if (hasBlock) this.add(rule, layers[0], parent);
      } else if (this.applies(keyword, prelude)) this.add(rule, layer, parent);
    }
  }

  private applies(keyword: string, condition: string): boolean {
    if (keyword === 'media') return matchesMedia(condition, this.viewport);
    // A current browser supports nearly all but what is meant for other makes.
    return keyword === 'supports' && holds(condition, (test) => !/-(moz|ms|o)-/.test(test));
  }

  private add(rule: CSSRule, layer: Layer, selectors: string | null): void {
    const list = selectors === null ? [] : splitList(selectors);
    // One invalid selector spoils its whole list.
    const isValid = once(() => list.length === 1 || compile(selectors!) !== null);
    for (const selector of list) {
      const [subject, pseudo] = splitPseudoElement(selector);
      const program = once(() => compile(subject));
      const test = (element: Element) => program()?.test(element) === true && isValid();
      const key = keyOf(subject);
      const specificity = specificityOf(selector);
      if (!this.entries.has(key)) this.entries.set(key, []);
      this.entries.get(key)!.push({ rule, layer, specificity, order: this.count++, pseudo, test });
    }
    this.addAll(rule.cssRules, layer, selectors);
  }
}
