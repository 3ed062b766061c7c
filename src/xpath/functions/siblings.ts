// An element's place among its siblings: An+B and its kin. A `boolean` argument here is a test,
// which is put to each sibling in turn.
import type { Expression } from '../syntax/ast.js';
import type { Compiler } from '../evaluator/compiler.js';
import { always, SHORT_WALK, WORK_BUDGET } from '../evaluator/run.js';
import type { Evaluator, Run, Test } from '../evaluator/run.js';
import { numberLiteral } from '../syntax/shapes.js';
import { Reads, type FunctionDefinition, type FunctionTable } from './definition.js';

interface Counting<N> {
  /** Counts the siblings after the node, and not those before it. */
  fromEnd: boolean;
  /** Counts only the elements that pass. */
  test: Test<N>;
  /** Counts only the elements that have the node's name. */
  ofType?: boolean;
  /** Counting may stop once it gets here. */
  enough?: number;
}

interface Counts<N> {
  /** The node last asked about. The next is usually a near sibling, whose walk can stop there. */
  latest: N | null;
  latestCount: number;
  all: Map<N, number> | null;
}

const newCounts = <N>(): Counts<N> => ({ latest: null, latestCount: 0, all: null });

function siblingCounter<N extends object>(
  compiler: Compiler<N>,
  { fromEnd, test, ofType = false, enough = Infinity }: Counting<N>,
): Evaluator<N, number> {
  const { nav } = compiler;
  const slot = compiler.newSlot();
  const [outward, inward, outermost] = fromEnd
    ? [nav.nextElement, nav.previousElement, nav.lastElement]
    : [nav.previousElement, nav.nextElement, nav.firstElement];
  const free = test === always ? SHORT_WALK : 0;
  const sameType = (a: N, b: N) =>
    nav.elementName(a) === nav.elementName(b) &&
    nav.elementNamespace(a) === nav.elementNamespace(b);

  function countChildren(parent: N, run: Run<N>, all: Map<N, number>): void {
    const totals = new Map<string, number>();
    for (let at = outermost(parent); at !== null; at = inward(at)) {
      const type = ofType ? `${nav.elementName(at)} ${nav.elementNamespace(at)}` : '';
      const total = totals.get(type) ?? 0;
      all.set(at, total);
      if (test(at, run)) totals.set(type, total + 1);
    }
  }

  return (node, run) => {
    const counts = run.note(slot, newCounts<N>);
    const parent = run.work >= WORK_BUDGET && nav.isElement(node) ? nav.parent(node) : null;
    if (parent !== null) {
      counts.all ??= new Map();
      if (!counts.all.has(node)) countChildren(parent, run, counts.all);
      return counts.all.get(node)!;
    }

    let count = 0;
    let steps = 0;
    for (let at = outward(node); at !== null && count < enough; at = outward(at)) {
      if (++steps > free) run.work++;
      if (ofType ? !sameType(at, node) : !test(at, run)) continue;
      count++;
      if (at !== counts.latest) continue;
      count += counts.latestCount;
      break;
    }
    counts.latest = node;
    return (counts.latestCount = count);
  };
}

function nth(fromEnd: boolean, ofType: boolean): FunctionDefinition {
  function compile<N extends object>(
    compiler: Compiler<N>,
    [a, b, selector]: readonly Expression[],
  ): Test<N> {
    const [period, offset] = [a, b].map((argument): Evaluator<N, number> => {
      const known = numberLiteral(argument);
      return Number.isNaN(known) ? compiler.number(argument) : () => known;
    });
    const test = selector ? compiler.repeatedly(() => compiler.boolean(selector)) : always;
    const enough = numberLiteral(a) <= 0 && numberLiteral(b) >= 0 ? numberLiteral(b) : Infinity;
    const countOthers = siblingCounter(compiler, { fromEnd, test, ofType, enough });
    return (node, run) => {
      if (!compiler.nav.isElement(node) || !test(node, run)) return false;
      const distance = countOthers(node, run) + 1 - offset(node, run);
      return distance === 0 || isWhole(distance / period(node, run));
    };
  }
  return {
    takes: ofType ? 'number, number' : 'number, number, boolean?',
    returns: 'boolean',
    reads: Reads.Node | (fromEnd ? Reads.FollowingSiblings : Reads.PrecedingSiblings),
    compile,
  };
}

const isWhole = (n: number) => n > 0 && Number.isInteger(n);

export const SIBLING_FUNCTIONS: FunctionTable = {
  'nth-child': nth(false, false),
  'nth-last-child': nth(true, false),
  'nth-of-type': nth(false, true),
  'nth-last-of-type': nth(true, true),
};
