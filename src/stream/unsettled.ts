import { Tag } from '../base/tags.js';
import type { Element } from '../dom/nodes/element.js';

// prettier-ignore
const UNSETTLED = new Set([
  Tag.A, Tag.B, Tag.Big, Tag.Code, Tag.Em, Tag.Font, Tag.I, Tag.Nobr, Tag.S, Tag.Select, Tag.Small,
  Tag.Strike, Tag.Strong, Tag.Tt, Tag.U,
]);

/** Whether later markup may rearrange the content: of HTML's formatting elements, and of select. */
export const isUnsettled = (element: Element): boolean =>
  element._document._isHTML && UNSETTLED.has(element._name.tag);
