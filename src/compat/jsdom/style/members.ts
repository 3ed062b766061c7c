import { serializeDeclarations, type Declarations } from '../../../dom/html/declarations.js';
import { attribute } from '../../../dom/html/elements.js';
import { ANY_WEB_ELEMENT, view, type MemberTable } from '../../../dom/html/member.js';
import { parseBlock } from './block.js';
import { CSSStyleDeclaration } from './declaration.js';
import { sheetOf } from './sheets.js';

const inlineStyle = view((element) => {
  let source = '';
  let block: Declarations = new Map();
  return new CSSStyleDeclaration({
    read() {
      const text = attribute(element, 'style') ?? '';
      return text === source ? block : (block = parseBlock((source = text)));
    },
    write: (changed) => element.setAttribute('style', serializeDeclarations(changed)),
  });
});

export const STYLE_MEMBERS: MemberTable = {
  [ANY_WEB_ELEMENT]: {
    style: {
      get: inlineStyle,
      set: (element, text) => (inlineStyle(element).cssText = text as string),
    },
  },
  link: { sheet: () => null },
  style: {
    sheet: sheetOf,
    disabled: {
      get: (style) => sheetOf(style)?.disabled ?? false,
      set(style, isDisabled) {
        const sheet = sheetOf(style);
        if (sheet) sheet.disabled = Boolean(isDisabled);
      },
    },
  },
};
