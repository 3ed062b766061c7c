// How an element would be laid out, going by its tag, its attributes and its inline style.
import { MATHML_NAMESPACE, SVG_NAMESPACE } from '../../base/namespaces.js';
import { splitTokens } from '../../base/strings.js';
import { TagFlag } from '../../base/tags.js';
import type { Element } from '../nodes/element.js';
import { parseDeclarations } from './declarations.js';
import { attribute, has, htmlName, keywordIn } from './elements.js';

/** @internal */
export const enum Display {
  None,
  Inline,
  /** A box within a line, whose own lines start and end inside it. */
  InlineBlock,
  Block,
  Table,
  RowGroup,
  Row,
  Cell,
}

/** @internal */
export const enum WhiteSpace {
  Collapse,
  KeepBreaks,
  Keep,
}

/** @internal */
export interface Layout {
  display: Display;
  whiteSpace: WhiteSpace;
  visible: boolean;
  /** Text children are drawn, which in SVG they are only inside `text`. */
  holdsText: boolean;
}

function lookup<T>(rows: [value: T, keys: string][]): Map<string | undefined, T> {
  return new Map(rows.flatMap(([value, keys]) => splitTokens(keys).map((key) => [key, value])));
}

/** @internal The HTML elements that are not inline. */
export const BY_TAG = lookup([
  [
    Display.None,
    'area base basefont datalist head link meta noembed noframes noscript param rp script ' +
      'style template title',
  ],
  [
    Display.InlineBlock,
    'audio button canvas embed iframe img input marquee meter progress select textarea video',
  ],
  [
    Display.Block,
    'address article aside blockquote body caption center dd details dialog dir div dl dt ' +
      'fieldset figcaption figure footer form frameset h1 h2 h3 h4 h5 h6 header hgroup hr ' +
      'html legend li listing main menu nav ol optgroup option p plaintext pre search section ' +
      'summary ul xmp',
  ],
  [Display.Table, 'table'],
  [Display.RowGroup, 'col colgroup tbody tfoot thead'],
  [Display.Row, 'tr'],
  [Display.Cell, 'td th'],
]);

const BY_SVG_TAG = lookup([
  [Display.None, 'desc metadata script style title'],
  [Display.InlineBlock, 'svg'],
  [Display.Block, 'foreignObject text'],
]);

const BY_STYLE = lookup([
  [Display.None, 'none'],
  [Display.Inline, 'contents inline'],
  [Display.InlineBlock, 'inline-block inline-flex inline-grid inline-table'],
  [Display.Block, 'block flex flow-root grid list-item table-caption'],
  [Display.Table, 'table'],
  [Display.RowGroup, 'table-footer-group table-header-group table-row-group'],
  [Display.Row, 'table-row'],
  [Display.Cell, 'table-cell'],
]);

const WHITE_SPACE = lookup([
  [WhiteSpace.Collapse, 'normal nowrap'],
  [WhiteSpace.KeepBreaks, 'pre-line'],
  [WhiteSpace.Keep, 'break-spaces pre pre-wrap'],
]);

const VISIBILITY = lookup([
  [true, 'visible'],
  [false, 'collapse hidden'],
]);

const PREFORMATTED = splitTokens('listing plaintext pre xmp');
const REPLACED = splitTokens('audio canvas embed iframe img input meter progress textarea video');

/** @internal What the root inherits. */
export const INITIAL_LAYOUT: Layout = {
  display: Display.Block,
  whiteSpace: WhiteSpace.Collapse,
  visible: true,
  holdsText: true,
};

/** @internal Something else is drawn in place of the element's children. */
export function isReplaced(element: Element): boolean {
  return REPLACED.includes(htmlName(element));
}

function isHidden(element: Element, tag: string): boolean {
  if (has(element, 'hidden') || has(element, 'popover')) return true;
  if (tag === 'dialog') return !has(element, 'open');
  if (tag === 'audio') return !has(element, 'controls');
  if (tag === 'input') return keywordIn(element, 'type') === 'hidden';
  const parent = element._parent as Element | null;
  return (
    tag === 'form' && htmlName(parent) !== '' && !!(parent!._name.flags & TagFlag.TableSkeleton)
  );
}

function defaultDisplay(element: Element, tag: string): Display {
  const { namespace, localName } = element._name;
  if (tag) return isHidden(element, tag) ? Display.None : (BY_TAG.get(tag) ?? Display.Inline);
  if (namespace === SVG_NAMESPACE) return BY_SVG_TAG.get(localName) ?? Display.Inline;
  const isAnnotation = namespace === MATHML_NAMESPACE && localName.startsWith('annotation');
  return isAnnotation ? Display.None : Display.Inline;
}

function defaultWhiteSpace(element: Element, tag: string): WhiteSpace | undefined {
  if (tag === 'table' && element._document._mode === 'quirks') return WhiteSpace.Collapse;
  return PREFORMATTED.includes(tag) ? WhiteSpace.Keep : undefined;
}

/** @internal White space between the parts of a table is never drawn. */
export function drawsText(text: string, parent: Layout): boolean {
  const isGrid = parent.display >= Display.Table && parent.display <= Display.Row;
  return isGrid ? /[^\t\n\r ]/.test(text) : parent.holdsText;
}

/** @internal */
export function layoutOf(element: Element, parent: Layout): Layout {
  const tag = htmlName(element);
  const source = attribute(element, 'style');
  const style =
    source && /display|visibility|white-space/i.test(source) && parseDeclarations(source);
  const styled = <T>(values: Map<string | undefined, T>, property: string) =>
    style ? values.get(style.get(property)?.value) : undefined;

  let display = styled(BY_STYLE, 'display') ?? defaultDisplay(element, tag);
  if (display === Display.Inline && isReplaced(element)) display = Display.InlineBlock;
  const isSVG = element._name.namespace === SVG_NAMESPACE;
  return {
    display,
    whiteSpace:
      styled(WHITE_SPACE, 'white-space') ?? defaultWhiteSpace(element, tag) ?? parent.whiteSpace,
    visible: styled(VISIBILITY, 'visibility') ?? parent.visible,
    holdsText:
      !isSVG || display === Display.Block || (display === Display.Inline && parent.holdsText),
  };
}
