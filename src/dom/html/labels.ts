import { LiveNodeList } from '../collections/node-list.js';
import type { Element } from '../element.js';
import type { Node } from '../node.js';
import { rootOf } from '../walk.js';
import { untilMutation } from './cache.js';
import { attribute, descendantsWhere, htmlName, keywordIn, tagged } from './elements.js';
import { formOwner, groupBy } from './form-owner.js';
import { itemsOf } from './lists.js';
import { view, type MemberTable } from './member.js';
import { reflect, text } from './reflect.js';

const LABELABLE = 'button input meter output progress select textarea';
const hasLabelableTag = tagged(LABELABLE);

function isLabelable(element: Element): boolean {
  const isHiddenInput = htmlName(element) === 'input' && keywordIn(element, 'type') === 'hidden';
  return hasLabelableTag(element) && !isHiddenInput;
}

function elementById(root: Node, id: string): Element | null | undefined {
  if (root === root._document) return root._document.getElementById(id);
  return descendantsWhere(root, (element) => id !== '' && attribute(element, 'id') === id, 1)[0];
}

function labeledControl(label: Element): Element | null {
  const id = attribute(label, 'for');
  const control =
    id === null ? descendantsWhere(label, isLabelable, 1)[0] : elementById(rootOf(label), id);
  return control && isLabelable(control) ? control : null;
}

const labelsByControl = untilMutation((root: Node) => {
  const labels = descendantsWhere(root, tagged('label'));
  return groupBy(
    htmlName(root) === 'label' ? [root as Element, ...labels] : labels,
    labeledControl,
  );
});

const labels = view((control) => {
  const list = () => labelsByControl(rootOf(control)).get(control) ?? [];
  return new LiveNodeList(itemsOf(control, list));
});

/** @internal */
export const LABEL_MEMBERS: MemberTable = {
  [LABELABLE]: { labels: (control) => (isLabelable(control) ? labels(control) : null) },
  label: {
    control: labeledControl,
    form(label) {
      const control = labeledControl(label);
      return control && !['meter', 'progress'].includes(htmlName(control))
        ? formOwner(control)
        : null;
    },
    ...reflect(text, 'htmlFor=for'),
  },
};
