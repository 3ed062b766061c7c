// =, !=, <, <=, > and >=. A set of nodes compares as any one of its string-values does.
import { ignoresContext, typeOf } from '../optimizer/analysis.js';
import { attributeName, stringLiteral } from '../syntax/shapes.js';
import type { Comparator, Expression, Path } from '../syntax/ast.js';
import { binary, CONTEXT_NODE, path, step } from '../syntax/build.js';
import { stringToNumber } from '../syntax/numbers.js';
import type { Value } from '../options.js';
import type { Compiler } from './compiler.js';
import type { Run, Test } from './run.js';
import { toBoolean, toNumber } from './values.js';

type Atom = string | number;

const asNumber = (atom: Atom) => (typeof atom === 'string' ? stringToNumber(atom) : atom);

const equal = (a: Atom, b: Atom) => (typeof a === typeof b ? a === b : asNumber(a) === asNumber(b));

const COMPARE: Record<Comparator, (a: Atom, b: Atom) => boolean> = {
  '=': equal,
  '!=': (a, b) => !equal(a, b),
  '<': (a, b) => asNumber(a) < asNumber(b),
  '<=': (a, b) => asNumber(a) <= asNumber(b),
  '>': (a, b) => asNumber(a) > asNumber(b),
  '>=': (a, b) => asNumber(a) >= asNumber(b),
};

const MIRRORED = { '=': '=', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

export function compileComparison<N extends object>(
  compiler: Compiler<N>,
  left: Expression,
  operator: Comparator,
  right: Expression,
): Test<N> {
  // What does not change goes on the right, where it is digested once.
  if (ignoresContext(left) && !ignoresContext(right)) {
    return compileComparison(compiler, right, MIRRORED[operator], left);
  }
  const { nav } = compiler;
  const compare = COMPARE[operator];
  const text = compiler.onlyText(left);
  const wanted = stringLiteral(right);
  if (text && operator === '=' && wanted !== null) return (node, run) => text(node, run) === wanted;

  const isFixed = ignoresContext(right) && !['boolean', 'any'].includes(typeOf(right));
  if (!text && isFixed && left.type === 'path' && left.from === 'context') {
    return compiler.boolean(pushInside(left, operator, right));
  }

  const compareWithNodes = nodeComparer(compiler, operator);
  const compareAtom = (a: Atom, b: Atom | N[], run: Run<N>) =>
    typeof b === 'object' ? compareWithNodes(a, b, run) : compare(a, b);
  const isEquality = operator === '=' || operator === '!=';
  const besideBoolean = (value: Value<N>) =>
    toNumber(nav, isEquality || typeof value === 'object' ? toBoolean(value) : value);

  const rightValue = compiler.value(right, false);
  if (text) {
    return (node, run) => {
      const a = text(node, run);
      const b = rightValue(node, run);
      if (typeof b === 'boolean') return compare(Number(a !== null), Number(b));
      return a !== null && compareAtom(a, b, run);
    };
  }
  const leftValue = compiler.value(left, false);
  return (node, run) => {
    const a = leftValue(node, run);
    const b = rightValue(node, run);
    if (typeof a === 'boolean' || typeof b === 'boolean') {
      return compare(besideBoolean(a), besideBoolean(b));
    }
    if (typeof a !== 'object') return compareAtom(a, b, run);
    for (const member of a) if (compareAtom(nav.text(member), b, run)) return true;
    return false;
  };
}

/** `a/b = 1` as `a/b[. = 1]`, and `a/@b = 1` as `a[@b = 1]`: a search, which can stop early. */
function pushInside({ from, steps }: Path, operator: Comparator, right: Expression): Path {
  const last = path('context', steps.slice(-1));
  const endsInAttribute = steps.length > 1 && attributeName(last) !== null;
  const kept = endsInAttribute ? steps.slice(0, -1) : steps;
  const { axis, test, predicates } = kept.at(-1)!;
  const comparison = binary(endsInAttribute ? last : CONTEXT_NODE, operator, right);
  return path(from, kept.with(-1, step(axis, test, [...predicates, comparison])));
}

/** What comparisons need to know of a set of nodes, so that a join takes linear time. */
interface Digest<N> {
  nodes: N[] | null;
  atoms: Set<Atom>;
  /** The few values that stand for all in any comparison but `=`. */
  extremes: Atom[];
  asNumbers: boolean;
}

const newDigest = <N>(): Digest<N> => ({
  nodes: null,
  atoms: new Set(),
  extremes: [],
  asNumbers: false,
});

function nodeComparer<N extends object>(compiler: Compiler<N>, operator: Comparator) {
  const { nav } = compiler;
  const slot = compiler.newSlot();
  const compare = COMPARE[operator];
  const isEquality = operator === '=' || operator === '!=';

  return (atom: Atom, nodes: N[], run: Run<N>): boolean => {
    const digest = run.note(slot, newDigest<N>);
    const asNumbers = !isEquality || typeof atom === 'number';
    if (digest.nodes !== nodes || digest.asNumbers !== asNumbers) {
      const atoms = new Set(
        nodes.map((node) => (asNumbers ? asNumber(nav.text(node)) : nav.text(node))),
      );
      const [first, second] = atoms;
      const extremes = isEquality ? [first, second].slice(0, atoms.size) : range(atoms);
      Object.assign(digest, { nodes, atoms, extremes, asNumbers });
    }
    if (operator === '=') return !Number.isNaN(atom) && digest.atoms.has(atom);
    return digest.extremes.some((extreme) => compare(atom, extreme));
  };
}

/** The least and the greatest of some numbers, or NaN if there are none. */
function range(numbers: Set<Atom>): Atom[] {
  let least: Atom = NaN;
  let greatest: Atom = NaN;
  for (const number of numbers) {
    if (Number.isNaN(least) || number < least) least = number;
    if (Number.isNaN(greatest) || number > greatest) greatest = number;
  }
  return [least, greatest];
}
