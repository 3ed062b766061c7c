import { LiveIndex } from '../../collections/live-index.js';
import { liveNodeList } from '../../collections/node-list.js';
import { Position, positionOf } from '../../algorithms/compare.js';
import type { Element } from '../../nodes/element.js';
import { elementById } from '../../algorithms/ids.js';
import { rootOf } from '../../algorithms/walk.js';
import { untilMutation } from '../cache.js';
import {
  ancestorWhere,
  attribute,
  descendantsWhere,
  htmlName,
  keywordIn,
  tagged,
} from '../elements.js';
import { formOwner } from './form-owner.js';
import { itemsOf, perNode } from '../lists.js';
import { view, type MemberTable } from '../member.js';
import { reflect, text } from '../reflect.js';

const LABELABLE = 'button input meter output progress select textarea';
const hasLabelableTag = tagged(LABELABLE);
const isLabel = tagged('label');

function isLabelable(element: Element): boolean {
  const isHiddenInput = htmlName(element) === 'input' && keywordIn(element, 'type') === 'hidden';
  return hasLabelableTag(element) && !isHiddenInput;
}

function labeledControl(label: Element): Element | null {
  const id = attribute(label, 'for');
  const control =
    id === null ? descendantsWhere(label, isLabelable, 1)[0] : elementById(rootOf(label), id);
  return control && isLabelable(control) ? control : null;
}

const labelsByTarget = perNode(
  (root) => new LiveIndex(root, (label) => (isLabel(label) ? attribute(label, 'for') : null)),
);

/** The labels that name the control's id and those around it, in tree order. */
const labelsOf = untilMutation((control: Element) => {
  const root = rootOf(control);
  const id = attribute(control, 'id') ?? '';
  const found = new Set(elementById(root, id) === control ? labelsByTarget(root).get(id) : []);
  const named = found.size;
  for (let at: Element | null = control; (at = ancestorWhere(at, isLabel));) {
    if (labeledControl(at) === control) found.add(at);
  }
  if (found.size === named) return [...found];
  return [...found].sort((a, b) => (positionOf(a, b) & Position.Preceding ? -1 : 1));
});

const labels = view((control) => liveNodeList(itemsOf(control, labelsOf)));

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
