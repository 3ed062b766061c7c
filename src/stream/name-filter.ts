// Most elements of a stream have a name that the query never selects. A glance at the name spares
// them a run of the evaluator.
import { hashOfName } from '../base/strings.js';
import type { Element } from '../dom/nodes/element.js';
import type { Expression } from '../xpath/syntax/ast.js';

/** The local names of which an element needs one to pass `test`; null if any may do. */
function namesNeeded(test: Expression): string[] | null {
  if (test.type === 'and') return namesNeeded(test.operands[0]);
  if (test.type === 'or') {
    const choices = test.operands.map(namesNeeded);
    return choices.includes(null) ? null : (choices as string[][]).flat();
  }
  const step = test.type === 'path' && test.from === 'context' ? test.steps[0] : undefined;
  if (step?.axis !== 'self' || step.test.type !== 'name') return null;
  return step.test.localName === '*' ? null : [step.test.localName];
}

/** Answers as `check` does, which passes nothing that fails `test`. */
export function withNameFilter(
  test: Expression,
  check: (element: Element) => boolean,
): (element: Element) => boolean {
  const hashes = namesNeeded(test)?.map(hashOfName);
  if (hashes === undefined) return check;
  // The first element is always checked, which brings out a fault such as a missing variable.
  let hasRun = false;
  return (element) => {
    if (hasRun && !hashes.includes(element._name.hash)) return false;
    hasRun = true;
    return check(element);
  };
}
