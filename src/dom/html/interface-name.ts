import { MATHML_NAMESPACE, SVG_NAMESPACE } from '../../base/namespaces.js';
import { splitTokens } from '../../base/strings.js';
import { Tag } from '../../base/tags.js';
import type { Element } from '../nodes/element.js';
import { htmlName } from './elements.js';

/**
 * The middle of each interface's name, then its tags, unless its one tag is that in lower case. Any
 * other tag that the parser knows is a plain HTMLElement.
 */
const INTERFACES =
  'Anchor:a Area Audio Base Body BR Button Canvas Data DataList Details Dialog ' +
  'Directory:dir Div DList:dl Embed FieldSet Font Form Frame FrameSet Head ' +
  'Heading:h1:h2:h3:h4:h5:h6 HR Html IFrame Image:img Input Label Legend LI Link Map ' +
  'Marquee Menu Meta Meter Mod:del:ins Object OList:ol OptGroup Option Output Paragraph:p ' +
  'Param Picture Pre:pre:listing:xmp Progress Quote:blockquote:q Script Select ' +
  'SelectedContent Slot Source Span Style Table TableCaption:caption TableCell:td:th ' +
  'TableCol:col:colgroup TableRow:tr TableSection:tbody:tfoot:thead Template TextArea ' +
  'Time Title Track UList:ul Video :abbr:acronym:bdi:bdo:cite:dfn:kbd:mark:samp ' +
  'Unknown:applet:bgsound:image:keygen:math:svg';

const CUSTOM_ELEMENT =
  /^(?!(annotation-xml|color-profile|missing-glyph|font-face(-(src|uri|format|name))?)$)[a-z][^A-Z-]*-[^A-Z]*$/;

let namesByTag: Map<string, string> | undefined;

function readInterfaces(): Map<string, string> {
  const names = new Map<string, string>();
  for (const entry of splitTokens(INTERFACES)) {
    const [middle, ...tags] = entry.split(':');
    for (const tag of tags[0] ? tags : [middle.toLowerCase()])
      names.set(tag, `HTML${middle}Element`);
  }
  return names;
}

/** @internal The name of the narrowest interface that the element has here. */
export function interfaceName(element: Element): string {
  const tag = htmlName(element);
  if (tag) {
    const name = (namesByTag ??= readInterfaces()).get(tag);
    const isKnown = element._name.tag !== Tag.Other;
    return name ?? (isKnown || CUSTOM_ELEMENT.test(tag) ? 'HTMLElement' : 'HTMLUnknownElement');
  }
  const namespace = element._name?.namespace;
  if (namespace === SVG_NAMESPACE)
    return element._name.localName === 'svg' ? 'SVGSVGElement' : 'SVGElement';
  return namespace === MATHML_NAMESPACE ? 'MathMLElement' : 'Element';
}
