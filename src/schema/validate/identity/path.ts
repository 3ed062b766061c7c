// A selector or field, run by the XPath evaluator on the elements that are open. A stream has no
// tree to search downwards, so each path is turned into a test of one element and its ancestors.
import { NodeType } from '../../../base/node-type.js';
import { Bindings } from '../../../xpath/bindings.js';
import { toPattern } from '../../../xpath/optimizer/pattern.js';
import { Program } from '../../../xpath/program.js';
import type { Step } from '../../../xpath/syntax/ast.js';
import { path } from '../../../xpath/syntax/build.js';
import { navigatorFor, type Navigator } from '../../../xpath/trees/navigator.js';
import type { ExpandedName } from '../../names.js';

/** One of the paths that `|` joins. */
export interface Branch {
  /** It starts with `.//`. */
  readonly isDeep: boolean;
  readonly children: readonly Step[];
  readonly attribute: Step | null;
}

/** An open element; or an attribute, of which only the name is tested. */
export interface Named {
  readonly name: ExpandedName;
  readonly parent: Named | null;
}

let navigator: Navigator<Named> | undefined;

function compileSteps(steps: readonly Step[], text: string): Program<Named> {
  const none = () => null;
  navigator ??= navigatorFor<Named>({
    type: () => NodeType.Element,
    parent: (node) => node.parent,
    localName: (node) => node.name.localName,
    namespace: (node) => node.name.namespace,
    firstChild: none,
    nextSibling: none,
    previousSibling: none,
    data: () => '',
    attributes: () => [],
  });
  // The last step of a pattern is to the context, whose place is known from its depth instead.
  const pattern = toPattern(path('context', steps.with(0, { ...steps[0], axis: 'self' })))!;
  return new Program(navigator, pattern, text, new Bindings());
}

export class IdentityPath {
  /** The most levels below its context that it can select. */
  readonly reach: number;
  readonly hasAttributes: boolean;
  private readonly tests;

  constructor(
    readonly text: string,
    branches: readonly Branch[],
  ) {
    this.tests = branches.map(({ isDeep, children, attribute }) => ({
      isDeep,
      levels: children.length,
      element: children.length === 0 ? null : compileSteps(children, text),
      attribute: attribute && compileSteps([attribute], text),
    }));
    this.reach = this.tests.reduce(
      (most, it) => Math.max(most, it.isDeep ? Infinity : it.levels),
      0,
    );
    this.hasAttributes = branches.some(({ attribute }) => attribute !== null);
  }

  /** Whether it selects an element that is `levels` below the context, or that one's attribute. */
  selects(element: Named, levels: number, attribute: Named | null): boolean {
    for (const test of this.tests) {
      if (test.isDeep ? levels < test.levels : levels !== test.levels) continue;
      const fits = attribute === null ? test.attribute === null : test.attribute?.test(attribute);
      if (fits && (test.element?.test(element) ?? true)) return true;
    }
    return false;
  }
}
