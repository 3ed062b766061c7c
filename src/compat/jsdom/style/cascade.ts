// Finds the declarations that win for an element. The answers are kept until the document changes.
import { versionOf } from '../../../dom/algorithms/changes.js';
import type { Declarations } from '../../../dom/html/declarations.js';
import { attribute } from '../../../dom/html/elements.js';
import type { Document, Element } from '../../../index.js';
import { documentState, elementState } from '../state.js';
import { once } from '../webidl.js';
import { parseBlock } from './block.js';
import { DEFAULT_SHEET } from './default-sheet.js';
import type { Viewport } from './media.js';
import { RuleIndex, type Match } from './rule-index.js';
import { CSSStyleSheet } from './sheet.js';
import { sheetsOf } from './sheets.js';
import { partsOf } from './shorthands.js';

/** A document's rules, for one state of the document. */
export interface Cascade {
  version: string;
  /** What the index was built from. */
  basis: unknown[];
  index: RuleIndex;
}

/** By longhand, the declaration that sets it, which may be of a shorthand. */
type Winners = Map<string, { name: string; value: string }>;

export interface ElementStyle {
  cascade: Cascade;
  winners: Winners;
  /** The winners among the default rules alone, which `revert` goes back to. */
  defaults: Winners;
  computed: Map<string, string>;
}

const NO_VIEWPORT: Viewport = { innerWidth: 0, innerHeight: 0 };

const defaultRules = once(
  () => new RuleIndex([CSSStyleSheet._parse(DEFAULT_SHEET, null)], NO_VIEWPORT),
);

const cascades = new WeakMap<Document, Cascade>();

export function cascadeOf(document: Document, viewport: Viewport): Cascade {
  const { innerWidth, innerHeight } = viewport;
  const setting = `${documentState(document)?.sheetVersion} ${innerWidth} ${innerHeight}`;
  const version = `${versionOf(document)} ${document._dataVersion} ${setting}`;
  const old = cascades.get(document);
  if (old?.version === version) return old;
  const sheets = sheetsOf(document);
  const basis = [setting, ...sheets.flatMap((sheet) => [sheet, sheet.media.join()])];
  const isSame =
    old?.basis.length === basis.length && basis.every((each, i) => each === old.basis[i]);
  const cascade = { version, basis, index: isSame ? old.index : new RuleIndex(sheets, viewport) };
  cascades.set(document, cascade);
  return cascade;
}

function apply(winners: Winners, blocks: Declarations[], ifImportant: boolean): Winners {
  for (const block of blocks) {
    for (const [name, { value, important }] of block) {
      if (important !== ifImportant) continue;
      for (const part of partsOf(name)) winners.set(part, { name, value });
    }
  }
  return winners;
}

const blocksOf = (matches: Match[]) => matches.map(({ rule }) => rule._block);

function runCascade(cascade: Cascade, element: Element, pseudo: string): ElementStyle {
  const builtIn = blocksOf(defaultRules().matches(element, pseudo));
  const matches = cascade.index.matches(element, pseudo);
  const inline = parseBlock((pseudo === '' && attribute(element, 'style')) || '');

  const defaults = apply(new Map(), builtIn, false);
  const winners = apply(new Map(defaults), [...blocksOf(matches), inline], false);
  // Among important declarations, the order of layers and of origins is the reverse.
  matches.sort((a, b) => b.layer.rank - a.layer.rank);
  apply(winners, [...blocksOf(matches), inline, ...builtIn], true);
  return { cascade, winners, defaults, computed: new Map() };
}

export function styleOf(cascade: Cascade, element: Element, pseudo = ''): ElementStyle {
  if (pseudo !== '') return runCascade(cascade, element, pseudo);
  const state = elementState(element);
  if (state.style?.cascade !== cascade) state.style = runCascade(cascade, element, '');
  return state.style;
}
