// What HTML adds to elements and documents. Element and Document copy it onto their prototypes.
import type { Element } from '../nodes/element.js';
import { ATTRIBUTE_MEMBERS } from './attributes.js';
import { CONTENT_MEMBERS } from './content.js';
import { documentMembers } from './document.js';
import { htmlName } from './elements.js';
import { FORM_MEMBERS } from './forms/forms.js';
import { GAUGE_MEMBERS } from './forms/gauges.js';
import { interfaceName } from './interface-name.js';
import type { HTMLAnchorElement } from './interfaces/text.js';
import { LABEL_MEMBERS } from './forms/labels.js';
import { accessorsFor } from './member.js';
import { removeOption, SELECT_MEMBERS } from './forms/select.js';
import { TABLE_MEMBERS } from './tables.js';
import { URL_MEMBERS } from './urls.js';

export type { HTMLDocumentMembers } from './interfaces/document.js';
export type { HTMLElementMembers } from './interfaces/element.js';
export type { ElementFor } from './interfaces/tag-map.js';
/** @internal */
export { copyControlState, type HTMLState } from './state.js';

/** Members that every element has, and that some tags give another meaning. */
const overrides: ThisType<Element> = {
  remove(index?: number) {
    if (index !== undefined && htmlName(this) === 'select') removeOption(this, index);
    else this._parent?.removeChild(this);
  },

  toString() {
    const isLink = ['a', 'area'].includes(htmlName(this));
    return isLink ? (this as HTMLAnchorElement).href : `[object ${interfaceName(this)}]`;
  },

  get [Symbol.toStringTag]() {
    return interfaceName(this as Element);
  },
};

/** @internal */
export const MEMBER_TABLES = [
  ATTRIBUTE_MEMBERS,
  CONTENT_MEMBERS,
  FORM_MEMBERS,
  GAUGE_MEMBERS,
  LABEL_MEMBERS,
  SELECT_MEMBERS,
  TABLE_MEMBERS,
  URL_MEMBERS,
];

/** @internal */
export const ELEMENT_MEMBERS: object[] = [accessorsFor(MEMBER_TABLES), overrides];

/** @internal */
export const DOCUMENT_MEMBERS: object[] = [documentMembers];
