import { DocumentFragment } from '../nodes/document-fragment.js';
import type { Element } from '../nodes/element.js';

/** The content of an HTML template element, made when first asked for. */
export function templateContent(template: Element): DocumentFragment {
  const extras = (template._extras ??= {});
  if (extras.content === undefined) {
    extras.content = new DocumentFragment(template._document._templateDocument());
    extras.content._host = template;
  }
  return extras.content;
}
