// Whole paths. All their nodes are found a set at a time; the first, or any, by a search in depth.
import { ignoresPosition } from '../optimizer/analysis.js';
import type { Path, Step } from '../syntax/ast.js';
import { ANY_NODE, path as makePath, step as makeStep } from '../syntax/build.js';
import { attributeName, isBareStep } from '../syntax/shapes.js';
import type { Navigator } from '../trees/navigator.js';
import { isChain, isReverse, walkOf } from './axes.js';
import type { Compiler } from './compiler.js';
import { hintOf, takesElementsOnly } from './node-tests.js';
import { endingFirst, inDocumentOrder, outermost } from './order.js';
import { always, type Evaluator, type Finder, type Run, type Test } from './run.js';
import { compileStep, type CompiledStep } from './steps.js';

/** A search in depth takes some stack for each step. A path that would pass this goes by sets. */
const MOST_OPEN_STEPS = 400;

/** Distinct nodes, and what is known of them. */
interface NodeSet<N> {
  nodes: N[];
  ordered: boolean;
  /** None is inside another. */
  disjoint: boolean;
}

function compileSteps<N extends object>(
  compiler: Compiler<N>,
  steps: readonly Step[],
): CompiledStep<N>[] {
  compiler.openSteps += steps.length;
  const compiled = steps.map((step) => compileStep(compiler, step));
  compiler.openSteps -= steps.length;
  return compiled;
}

/** In `//x[1]`, only the parents of an `x` can add anything, and those are found by that name. */
function toParentsOfNamed(step: Step, index: number, steps: readonly Step[]): Step[] {
  const next: Step | undefined = steps[index + 1];
  const applies =
    isBareStep(step, 'descendant-or-self') && next?.axis === 'child' && next.test.type === 'name';
  return applies ? [makeStep('descendant', next.test), makeStep('parent', ANY_NODE)] : [step];
}

export function compilePath<N extends object>(
  compiler: Compiler<N>,
  path: Path,
  needsOrder: boolean,
): Evaluator<N, N[]> {
  const { nav } = compiler;
  const { from } = path;
  const start: Evaluator<N, N[]> =
    from === 'context'
      ? (node) => [node]
      : from === 'root'
        ? (node, run) => [compiler.root(node, run)]
        : compiler.nodes(from);
  const steps = compileSteps(compiler, path.steps.flatMap(toParentsOfNamed));
  const reverse = steps.map((step) => isReverse(step.axis));

  return (node, run) => {
    const set = { nodes: start(node, run), ordered: true, disjoint: false };
    for (let i = 0; i < steps.length && set.nodes.length > 0; i++) {
      // Elements are quicker to sort than their attributes, which then come in order.
      if (needsOrder && steps[i].axis === 'attribute') sort(nav, set);
      if (set.nodes.length > 1) narrow(nav, steps[i], set, run);
      if (set.nodes.length > 1) fromMany(steps[i], set, run);
      else fromOne(steps[i], reverse[i], set, run);
    }
    if (needsOrder) sort(nav, set);
    return set.nodes;
  };
}

function sort<N extends object>(nav: Navigator<N>, set: NodeSet<N>): void {
  if (!set.ordered) set.nodes = inDocumentOrder(nav, set.nodes);
  set.ordered = true;
}

/** Drops the contexts that can add nothing to what the others give. */
function narrow<N extends object>(
  nav: Navigator<N>,
  { axis, plain }: CompiledStep<N>,
  set: NodeSet<N>,
  run: Run<N>,
): void {
  const descends = plain !== null && axis.startsWith('descendant');
  const outer = !set.disjoint && (descends || axis === 'child') && nav.outermost?.(set.nodes);
  // The children of nodes that do not nest come in order, and so need no sorting.
  if (outer && (descends || outer.length === set.nodes.length)) {
    set.nodes = outer;
    set.ordered = set.disjoint = true;
  }
  if (plain === null) return;
  if (descends) {
    if (set.disjoint) return;
    set.nodes = outermost(nav, set.nodes);
    // An attribute stays beside its element, and would come out after that element's content.
    if (axis !== 'descendant' && !set.nodes.every(nav.isElement)) set.ordered = false;
  } else if ((axis === 'following' || axis === 'preceding') && !run.foreign) {
    sort(nav, set);
    set.nodes = [axis === 'following' ? endingFirst(nav, set.nodes) : set.nodes.at(-1)!];
  }
}

function fromOne<N>(step: CompiledStep<N>, reverse: boolean, set: NodeSet<N>, run: Run<N>): void {
  const out: N[] = [];
  step.select(set.nodes[0], run, out);
  set.nodes = reverse ? out.reverse() : out;
  set.ordered = true;
  set.disjoint = step.axis === 'child';
}

function fromMany<N>(step: CompiledStep<N>, set: NodeSet<N>, run: Run<N>): void {
  const { axis, plain } = step;
  const contexts = set.nodes;
  const out: N[] = (set.nodes = []);

  if (plain && (isChain(axis) || axis === 'parent' || axis === 'following')) {
    // A walk that meets an earlier one would only repeat it from there.
    const seen = new Set<N>();
    const visit = (node: N) => {
      if (seen.has(node)) return true;
      seen.add(node);
      if (plain.test(node, run)) out.push(node);
      return false;
    };
    contexts.forEach((context) => plain.walk(context, visit, run, null));
    set.ordered = set.disjoint = false;
    return;
  }

  // Until V8 has optimised it, `for…of` makes an object at each turn.
  contexts.forEach((context) => step.select(context, run, out));
  if (axis === 'child') {
    set.ordered &&= set.disjoint;
  } else if (plain && axis.startsWith('descendant')) {
    set.disjoint = false;
  } else if (axis !== 'self' && axis !== 'attribute' && axis !== 'namespace') {
    set.nodes = Array.from(new Set(out));
    set.ordered = set.disjoint = false;
  }
}

/** One step that has as many nodes as the path: `a/@b` has as many as `a[@b]`. */
function countedStep([step, ...rest]: readonly Step[]): Step | undefined {
  if (rest.length === 0) return step;
  const tail = makePath('context', rest);
  if (attributeName(tail) !== null) return { ...step, predicates: [...step.predicates, tail] };
}

/** Counts the nodes of one plain step with no list of them. Null for any other path. */
export function compileSize<N extends object>(
  compiler: Compiler<N>,
  { from, steps }: Path,
): Evaluator<N, number> | null {
  const step = countedStep(steps);
  if (typeof from !== 'string' || !step || !ignoresPosition(step) || step.axis === 'attribute')
    return null;
  const { nav } = compiler;
  const { walk: plain, test } = compileSteps(compiler, [step])[0].plain!;
  const tally: Test<N> = (node, run) => {
    if (test(node, run)) run.tally++;
    return false;
  };
  let walk = plain;
  if (step.axis.startsWith('descendant') && nav.screensWhole?.(step)) {
    // No node passes this screen, so none is made, and each is counted on the way.
    const hint = { ...hintOf(step.test, step.predicates), screen: tally };
    walk = walkOf(nav, step.axis, takesElementsOnly(step), hint);
  }
  return (node, run) => {
    const outer = run.tally;
    run.tally = 0;
    walk(from === 'root' ? compiler.root(node, run) : node, tally, run, null);
    const total = run.tally;
    run.tally = outer;
    return total;
  };
}

function canSearch<N extends object>(compiler: Compiler<N>, { from, steps }: Path): boolean {
  if (typeof from !== 'string' || steps.length === 0) return false;
  return steps.length === 1 || compiler.openSteps + steps.length <= MOST_OPEN_STEPS;
}

/** For each step, the finder of its first node from which the rest of the path leads somewhere. */
function compileFinders<N extends object>(compiler: Compiler<N>, path: Path): Finder<N>[] {
  const finders: Finder<N>[] = [];
  let onward: Test<N> = always;
  for (const step of compileSteps(compiler, path.steps).reverse()) {
    const finder: Finder<N> = step.finder(onward);
    finders.unshift(finder);
    onward = (node, run) => finder(node, run) !== null;
  }
  return finders;
}

/** Whether the path selects anything. Null if it cannot be searched in depth. */
export function compileAny<N extends object>(compiler: Compiler<N>, path: Path): Test<N> | null {
  if (!canSearch(compiler, path)) return null;
  const [find] = compileFinders(compiler, path);
  return path.from === 'root'
    ? (node, run) => find(compiler.root(node, run), run) !== null
    : (node, run) => find(node, run) !== null;
}

/** Whether a search in depth meets the nodes of the path in document order. */
function searchesInOrder({ steps }: Path): boolean {
  let disjoint = true;
  return steps.every(({ axis }) => {
    if (axis === 'self' || axis === 'attribute') return true;
    const inOrder = disjoint && !isReverse(axis);
    disjoint = axis === 'child';
    return inOrder && (disjoint || axis.startsWith('descendant') || steps.length === 1);
  });
}

/** The path's first node in document order. Null if it cannot be searched in depth. */
export function compileFirst<N extends object>(
  compiler: Compiler<N>,
  path: Path,
): Finder<N> | null {
  if (!canSearch(compiler, path) || !searchesInOrder(path)) return null;
  const finders = compileFinders(compiler, path);
  if (path.from === 'context' && finders.length === 1) return finders[0];
  return (node, run) => {
    let found: N | null = path.from === 'root' ? compiler.root(node, run) : node;
    for (const find of finders) found &&= find(found, run);
    return found;
  };
}
