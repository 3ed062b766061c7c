// Groups of tags that several insertion modes treat alike.
import { internName, type Name } from '../../base/name.js';
import { HTML_NAMESPACE } from '../../base/namespaces.js';
import { Tag, TAG_NAMES } from '../../base/tags.js';

export const nameOf = (tag: Tag): Name => internName(HTML_NAMESPACE, null, TAG_NAMES[tag]);

export const HEADINGS = [Tag.H1, Tag.H2, Tag.H3, Tag.H4, Tag.H5, Tag.H6];

/** The start tags that other modes hand to "in head". */
export function belongsInHead(tag: Tag): boolean {
  // prettier-ignore
  switch (tag) {
    case Tag.Base: case Tag.Basefont: case Tag.Bgsound: case Tag.Link: case Tag.Meta:
    case Tag.Noframes: case Tag.Script: case Tag.Style: case Tag.Template: case Tag.Title:
      return true;
    default:
      return false;
  }
}

export function isTableSection(tag: Tag): boolean {
  return tag === Tag.Tbody || tag === Tag.Thead || tag === Tag.Tfoot;
}

export function isCell(tag: Tag): boolean {
  return tag === Tag.Td || tag === Tag.Th;
}

/** An element that has a meaning only inside a table. */
export function isTablePart(tag: Tag): boolean {
  // prettier-ignore
  switch (tag) {
    case Tag.Caption: case Tag.Col: case Tag.Colgroup: case Tag.Tbody: case Tag.Td:
    case Tag.Tfoot: case Tag.Th: case Tag.Thead: case Tag.Tr:
      return true;
    default:
      return false;
  }
}
