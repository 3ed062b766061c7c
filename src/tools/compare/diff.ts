import { checkOptionNames } from '../../base/options.js';
import { detach } from '../../base/strings.js';
import { serialize, type Element, type Input, type Node } from '../../index.js';
import { isDocument, qualifiedName } from '../nodes.js';
import { aligner, type Aligner, type Pair } from './align.js';
import { attributesOf, isElementItem, newMeanings, type Item } from './items.js';
import { looksLikeHTML } from './lines.js';
import { outline } from './outline.js';
import { parseSides } from './sides.js';

/** Options of `diff` and `equivalent`. */
export interface CompareOptions {
  /** The language of markup. By default that of the other side, or else what the markup suggests. */
  type?: 'html' | 'xml';
  /** Collapses white space and trims text, but keeps HTML's words apart and `pre` as it is. */
  ignoreWhitespace?: boolean;
  /** Leaves comments out. */
  ignoreComments?: boolean;
  /** Lets sibling elements come in any order. */
  ignoreOrder?: boolean;
}

/** One way in which two trees differ. */
export interface Difference {
  /** Where, such as `/list/item[2]/@id`: in the expected tree, unless only the actual has it. */
  path: string;
  /** An element's markup or another node's value. Null if the expected tree has nothing there. */
  expected: string | null;
  /** The same for the actual tree. */
  actual: string | null;
}

/** Two items to compare, and the path to each. */
interface Task {
  pair: Pair;
  expectedPath: string;
  actualPath: string;
}

/** Whether two nodes or pieces of markup mean the same. */
export function equivalent(
  expected: Node | Input,
  actual: Node | Input,
  options: CompareOptions = {},
): boolean {
  const [a, b] = outlines([expected, actual], options, 'equivalent').roots;
  return a.meaning === b.meaning;
}

/** The differences in meaning between two nodes or pieces of markup. */
export function diff(
  expected: Node | Input,
  actual: Node | Input,
  options: CompareOptions = {},
): Difference[] {
  const { roots, meaningCount } = outlines([expected, actual], options, 'diff');
  const align = aligner(meaningCount, options.ignoreOrder ?? false);
  const differences: Difference[] = [];
  const tasks: Task[] = [{ pair: [roots[0], roots[1]], expectedPath: '', actualPath: '' }];
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    const [a, b] = task.pair;
    if (a && b && a.key === b.key && a.data === b.data) {
      for (const difference of attributeDifferences(a, b, task)) differences.push(difference);
      for (const child of childTasks(a, b, task, align).reverse()) tasks.push(child);
    } else {
      const path = a ? task.expectedPath : task.actualPath;
      differences.push({ path, expected: show(a), actual: show(b) });
    }
  }
  return differences;
}

function outlines(sides: (Node | Input)[], options: CompareOptions, caller: string) {
  checkOptionNames(options, ['type', 'ignoreWhitespace', 'ignoreComments', 'ignoreOrder'], caller);
  const { nodes, isGuessedXML } = parseSides(sides, options.type);
  const rules = {
    ...options,
    ignoreDoctype: !nodes.every(isDocument),
    takesNamesAsHTML: !!(options.ignoreWhitespace && isGuessedXML) && looksLikeHTML(nodes),
  };
  const meanings = newMeanings(options.ignoreOrder ?? false);
  const roots = nodes.map((node) => outline(node, rules, meanings));
  return { roots, meaningCount: meanings.size };
}

function show(item: Item | undefined): string | null {
  if (item === undefined) return null;
  return isElementItem(item) ? serialize(item.node) : detach(item.data);
}

function* attributeDifferences(a: Item, b: Item, task: Task): Iterable<Difference> {
  if (a.attributes === b.attributes) return;
  const [before, after] = [a, b].map(
    ({ node }) => new Map(attributesOf(node).map((attribute) => [attribute.key, attribute])),
  );
  for (const key of new Set([...before.keys(), ...after.keys()])) {
    const expected = before.get(key);
    const actual = after.get(key);
    if (expected?.meaning === actual?.meaning) continue;
    yield {
      path: `${expected ? task.expectedPath : task.actualPath}/@${(expected ?? actual)!.name}`,
      expected: expected ? detach(expected.value) : null,
      actual: actual ? detach(actual.value) : null,
    };
  }
}

function childTasks(a: Item, b: Item, parent: Task, align: Aligner): Task[] {
  const expectedStep = stepsTo(a.children);
  const actualStep = stepsTo(b.children);
  return align(a.children, b.children).map((pair) => ({
    pair,
    expectedPath: pair[0] ? `${parent.expectedPath}/${expectedStep(pair[0])}` : '',
    actualPath: pair[1] ? `${parent.actualPath}/${actualStep(pair[1])}` : '',
  }));
}

/** Gives the step of a path to a sibling, with a position where the name is not enough. */
function stepsTo(siblings: Item[]): (item: Item) => string {
  const totals = new Map<string, number>();
  const positions = siblings.map(({ key }) => totals.set(key, (totals.get(key) ?? 0) + 1).get(key));
  return (item) => {
    const name = isElementItem(item) ? qualifiedName(item.node as Element) : item.key;
    return totals.get(item.key) === 1 ? name : `${name}[${positions[item.index]}]`;
  };
}
