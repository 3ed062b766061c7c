import { checkOptionNames } from '../../base/options.js';
import { detach } from '../../base/strings.js';
import { serialize, type Element, type Input, type Node } from '../../index.js';
import { isDocument, qualifiedName } from '../nodes.js';
import { alignInAnyOrder, alignInOrder, type Pair } from './align.js';
import { isElementItem, outline, type Item } from './outline.js';
import { parseSides } from './sides.js';

/** Options of `diff` and `equivalent`. */
export interface CompareOptions {
  /** The language of markup. By default that of the other side, or else what the markup suggests. */
  type?: 'html' | 'xml';
  /** Trims text and collapses its white space, except in `pre`, `textarea` and `xml:space`. */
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
  const [a, b] = outlines([expected, actual], options, 'equivalent');
  return a.meaning === b.meaning;
}

/** The differences in meaning between two nodes or pieces of markup. */
export function diff(
  expected: Node | Input,
  actual: Node | Input,
  options: CompareOptions = {},
): Difference[] {
  const [expectedRoot, actualRoot] = outlines([expected, actual], options, 'diff');
  const differences: Difference[] = [];
  const tasks: Task[] = [{ pair: [expectedRoot, actualRoot], expectedPath: '', actualPath: '' }];
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    const [a, b] = task.pair;
    if (a && b && a.key === b.key && a.data === b.data) {
      for (const difference of attributeDifferences(a, b, task)) differences.push(difference);
      for (const child of childTasks(a, b, task, options).reverse()) tasks.push(child);
    } else {
      const path = a ? task.expectedPath : task.actualPath;
      differences.push({ path, expected: show(a), actual: show(b) });
    }
  }
  return differences;
}

function outlines(sides: (Node | Input)[], options: CompareOptions, caller: string): Item[] {
  checkOptionNames(options, ['type', 'ignoreWhitespace', 'ignoreComments', 'ignoreOrder'], caller);
  const nodes = parseSides(sides, options.type);
  const rules = { ...options, ignoreDoctype: !nodes.every(isDocument) };
  const meanings = new Map<string, number>();
  return nodes.map((node) => outline(node, rules, meanings));
}

function show(item: Item | undefined): string | null {
  if (item === undefined) return null;
  return isElementItem(item) ? serialize(item.node) : detach(item.data);
}

function* attributeDifferences(a: Item, b: Item, task: Task): Iterable<Difference> {
  for (const key of new Set([...a.attributes.keys(), ...b.attributes.keys()])) {
    const expected = a.attributes.get(key);
    const actual = b.attributes.get(key);
    if (expected?.meaning === actual?.meaning) continue;
    yield {
      path: `${expected ? task.expectedPath : task.actualPath}/@${(expected ?? actual)!.name}`,
      expected: expected?.value ?? null,
      actual: actual?.value ?? null,
    };
  }
}

function childTasks(a: Item, b: Item, parent: Task, { ignoreOrder }: CompareOptions): Task[] {
  const isLeaf = (item: Item) => !isElementItem(item);
  const pairs = ignoreOrder
    ? alignInOrder(a.children.filter(isLeaf), b.children.filter(isLeaf)).concat(
        alignInAnyOrder(a.children.filter(isElementItem), b.children.filter(isElementItem)),
      )
    : alignInOrder(a.children, b.children);
  const expectedSteps = stepsTo(a.children);
  const actualSteps = stepsTo(b.children);
  return pairs
    .filter(([expected, actual]) => expected?.meaning !== actual?.meaning)
    .map((pair) => ({
      pair,
      expectedPath: `${parent.expectedPath}/${expectedSteps.get(pair[0])}`,
      actualPath: `${parent.actualPath}/${actualSteps.get(pair[1])}`,
    }));
}

/** The step of a path to each sibling, with a position where the name is not enough. */
function stepsTo(siblings: Item[]): Map<Item | undefined, string> {
  const totals = new Map<string, number>();
  const positions = siblings.map(({ key }) => totals.set(key, (totals.get(key) ?? 0) + 1).get(key));
  return new Map(
    siblings.map((item, index) => {
      const name = isElementItem(item) ? qualifiedName(item.node as Element) : item.key;
      return [item, totals.get(item.key) === 1 ? name : `${name}[${positions[index]}]`];
    }),
  );
}
