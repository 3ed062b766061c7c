// Members that give an element's content or attributes in another form.
import { detach } from '../../base/strings.js';
import type { Element } from '../nodes/element.js';
import { templateContent } from '../algorithms/template.js';
import { descendantText } from '../algorithms/text-content.js';
import { toDOMString } from '../nodes/webidl.js';
import { createDataset } from './dataset.js';
import { childText } from './elements.js';
import { innerText } from './inner-text.js';
import { ANY_WEB_ELEMENT, view, type Member, type MemberTable } from './member.js';
import { createStyle } from './style.js';

function replacingContent(read: (element: Element) => string): Member {
  return {
    get: (element) => detach(read(element)),
    set: (element, value) => (element.textContent = toDOMString(value)),
  };
}

/** @internal */
export const textMember = replacingContent(descendantText);

/** @internal */
export const childTextMember = replacingContent(childText);

const style = view(createStyle);

/** @internal */
export const CONTENT_MEMBERS: MemberTable = {
  [ANY_WEB_ELEMENT]: {
    dataset: view(createDataset),
    style: { get: style, set: (element, value) => (style(element).cssText = value as string) },
  },
  '*': { innerText },
  a: { text: textMember },
  'script title': { text: childTextMember },
  template: { content: templateContent },
};
