// Finds the nearest node on an axis that passes a test. Asked of every node of a long list or a deep
// chain, plain walks would take quadratic time, and nested ones exponential time. So each walk counts
// its work, and once the run is over budget, it remembers its answers for all the nodes that it passes.
import type { Axis } from '../syntax/ast.js';
import { isAttached } from '../trees/attribute-node.js';
import { preorder, type Hint } from '../trees/navigator.js';
import { isChain, lineOf, movesOf, walkBackward, walkOf, type Line, type Walk } from './axes.js';
import type { Compiler } from './compiler.js';
import { holds } from './order.js';
import { newMap, SHORT_WALK, WORK_BUDGET, type Finder, type Run, type Test } from './run.js';

export interface Search<N> {
  readonly test: Test<N>;
  readonly elementsOnly: boolean;
  /** The test makes walks of its own. */
  readonly nested: boolean;
  readonly mayThrow?: boolean;
  readonly hint?: Hint;
}

export function nearest<N extends object>(
  compiler: Compiler<N>,
  axis: Axis,
  search: Search<N>,
): Finder<N> {
  const { nav } = compiler;
  const { test, elementsOnly, nested } = search;
  const line = lineOf(nav, axis, elementsOnly);
  if (axis === 'self' || axis === 'parent') {
    const [move] = line!;
    const passes = nested && axis === 'parent' ? remember(compiler, test) : test;
    return (node, run) => {
      const found = move(node);
      return found !== null && passes(found, run) ? found : null;
    };
  }
  if (axis === 'child' && nav.namedChildren && search.hint?.nameHash) {
    return counted(walkOf(nav, axis, true, search.hint), search);
  }
  if (line) return alongLine(line, search, isChain(axis) ? compiler.newSlot() : -1);
  if (axis === 'following' || axis === 'preceding') return outside(compiler, axis, search);
  if (axis === 'attribute' || axis === 'namespace') {
    const walk = walkOf(nav, axis, false);
    return (node, run) => walk(node, test, run, null);
  }
  const below = inside(compiler, search, false);
  if (axis === 'descendant') return below;
  return (node, run) =>
    (!elementsOnly || nav.isElement(node)) && test(node, run) ? node : below(node, run);
}

/** From one node on the axis of `context` to the next that passes. */
export type Successor<N> = (node: N, run: Run<N>, context: N) => N | null;

/** Null for an axis on which walks from different nodes share nothing. */
export function successor<N extends object>(
  compiler: Compiler<N>,
  axis: Axis,
  search: Search<N>,
): Successor<N> | null {
  if (isChain(axis))
    return nearest(compiler, axis === 'ancestor-or-self' ? 'ancestor' : axis, search);
  if (axis === 'preceding') return predecessor(compiler, search);
  if (axis !== 'following') return null;
  const below = inside(compiler, search, false);
  const beyond = outside(compiler, axis, search);
  return (node, run) => below(node, run) ?? beyond(node, run);
}

/** What is next on `preceding` is before the node, or above it unless also above the context. */
function predecessor<N extends object>(compiler: Compiler<N>, search: Search<N>): Successor<N> {
  const { nav } = compiler;
  const { up } = movesOf(nav, search.elementsOnly);
  const before = outside(compiler, 'preceding', search);
  const onTheWay = alongLine([up, up], search, compiler.newSlot());
  return (node, run, context) => {
    const [earlier, above] = [before(node, run), onTheWay(node, run)];
    const isNext = above && !holds(nav, above, context) && !(earlier && holds(nav, above, earlier));
    return isNext ? above : earlier;
  };
}

/** For a test that many nodes may ask of the same one, such as their parent. */
export function remember<N extends object>(compiler: Compiler<N>, test: Test<N>): Test<N> {
  const slot = compiler.newSlot();
  return (node, run) => {
    if (run.work++ < WORK_BUDGET) return test(node, run);
    const answers = run.note(slot, newMap<N, boolean>);
    let answer = answers.get(node);
    if (answer === undefined) answers.set(node, (answer = test(node, run)));
    return answer;
  };
}

/** `slot` is negative where walks from different nodes share nothing. */
function alongLine<N>(
  [start, next]: Line<N>,
  { test, nested }: Search<N>,
  slot: number,
): Finder<N> {
  const free = nested ? 0 : SHORT_WALK;

  const remembering: Finder<N> = (node, run) => {
    const answers = run.note(slot, newMap<N, N | null>);
    const passed = [];
    let found: N | null | undefined;
    for (let at = start(node); at !== null && found === undefined; at = next(at)) {
      found = answers.get(at);
      if (found !== undefined) break;
      passed.push(at);
      if (test(at, run)) found = at;
    }
    for (const at of passed) answers.set(at, found ?? null);
    return found ?? null;
  };

  return (node, run) => {
    if (slot >= 0 && run.work >= WORK_BUDGET) return remembering(node, run);
    let steps = 0;
    for (let at = start(node); at !== null; at = next(at)) {
      if (++steps > free) run.work++;
      if (test(at, run)) return at;
    }
    return null;
  };
}

/** The first descendant that passes, or if `backward` the last. */
function inside<N extends object>(
  compiler: Compiler<N>,
  search: Search<N>,
  backward: boolean,
): Finder<N> {
  const { nav } = compiler;
  const { test, elementsOnly, hint } = search;
  const slot = compiler.newSlot();
  const { first, next } = movesOf(nav, elementsOnly);
  const after = preorder(first, next, nav.parent);
  const walk = backward
    ? walkBackward(nav, elementsOnly)
    : walkOf(nav, 'descendant', elementsOnly, hint);

  // Answers for the whole subtree at once, each node passing its answer up to its parent.
  const remembering: Finder<N> = (root, run) => {
    const answers = run.note(slot, newMap<N, N | null>);
    if (!answers.has(root)) {
      const unsettled = [];
      answers.set(root, null);
      for (let at = first(root); at !== null;) {
        const isNew = !answers.has(at);
        if (isNew) answers.set(at, null);
        unsettled.push(at);
        at = after(at, root, isNew);
      }
      for (const at of unsettled.reverse()) {
        const self = test(at, run) ? at : null;
        const found = backward ? (answers.get(at) ?? self) : (self ?? answers.get(at));
        const parent = nav.parent(at)!;
        if (found && !(backward && answers.get(parent))) answers.set(parent, found);
      }
    }
    return answers.get(root)!;
  };

  const plain = counted(walk, search);
  return (node, run) => (run.work < WORK_BUDGET ? plain(node, run) : remembering(node, run));
}

/** Runs a walk that adds to `run.scanned`, and counts that as work. */
function counted<N>(walk: Walk<N>, { test, nested }: Search<N>): Finder<N> {
  return (node, run) => {
    const before = run.scanned;
    const found = walk(node, test, run, null);
    const steps = run.scanned - before;
    if (nested || steps > SHORT_WALK) run.work += steps;
    return found;
  };
}

/** Goes up, then sideways, then down, so that each of the three walks can remember on its own. */
function outside<N extends object>(
  compiler: Compiler<N>,
  axis: 'following' | 'preceding',
  search: Search<N>,
): Finder<N> {
  const { nav } = compiler;
  const { test, elementsOnly } = search;
  const below = inside(compiler, search, axis === 'preceding');
  const within: Finder<N> =
    axis === 'following'
      ? (node, run) => (test(node, run) ? node : below(node, run))
      : (node, run) => below(node, run) ?? (test(node, run) ? node : null);
  const sibling = nearest(compiler, `${axis}-sibling`, {
    test: (node, run) => within(node, run) !== null,
    elementsOnly,
    nested: true,
  });
  const ancestor = nearest(compiler, 'ancestor-or-self', {
    test: (node, run) => sibling(node, run) !== null,
    elementsOnly: false,
    nested: true,
  });

  return (node, run) => {
    const startsInside = axis === 'following' && isAttached(nav.type(node));
    const content = startsInside ? below(nav.parent(node) ?? node, run) : null;
    const turn = content === null ? ancestor(node, run) : null;
    return turn === null ? content : within(sibling(turn, run)!, run);
  };
}
