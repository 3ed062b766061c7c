// Runs the stages of a selector on the evaluator. One run serves all the nodes of a call, so what
// the evaluator remembers keeps `:nth-child` and `~` linear.
import { subjectOf, type Link } from '../../../css/combinators.js';
import { firstElement, isElement, nextElement } from '../../../dom/algorithms/walk.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import { Bindings } from '../../../xpath/bindings.js';
import { Compiler } from '../../../xpath/evaluator/compiler.js';
import { outermost } from '../../../xpath/evaluator/order.js';
import { Run, type Evaluator, type Test } from '../../../xpath/evaluator/run.js';
import { compileFilter } from '../../../xpath/evaluator/steps.js';
import { optimize } from '../../../xpath/optimizer/optimizer.js';
import { junction, path, selfTest } from '../../../xpath/syntax/build.js';
import { viewOf } from '../views/index.js';
import { TextSearch } from '../nodes/text.js';
import { mayHoldTemplates } from '../nodes/walk.js';
import type { FlatOptions } from '../options.js';
import { Listed, type Candidates } from './candidates.js';
import { selectorNavigator, sorted, sortingNavigator } from './navigator.js';
import { ChainParser, IS_ANCHOR, isScope, startingWith } from './parser.js';
import type { Chain, Scoping, Stage } from './parser.js';

type Narrow = (nodes: Candidates, run: Run<Node>) => Candidates;

/** Complex selectors with no filter in them. */
interface Pattern {
  test: Test<Node>;
  below: Evaluator<Node, Node[]>;
  /** One of them leads from a context node to its siblings. */
  goesSideways: boolean;
}

/** A selector with filters: what its first stage matches, and all that comes of those matches. */
interface Staged {
  /** Null if it starts with a filter. */
  first: Pattern | null;
  hasCombinators: boolean;
  rest: Narrow;
}

interface List {
  plain: Pattern | null;
  staged: Staged[];
}

/** Some nodes, to be asked about. Usually there is one, or nobody asks. */
class Members {
  private set: Set<Node> | undefined;

  constructor(readonly nodes: readonly Node[]) {}

  has(node: Node): boolean {
    if (this.nodes.length === 1) return node === this.nodes[0];
    return (this.set ??= new Set(this.nodes)).has(node);
  }
}

const NOBODY = new Members([]);

const leadsSideways = (links: readonly Link[]): boolean =>
  links[1]?.combinator === '+' || links[1]?.combinator === '~';

const outermostOf = (nodes: Node[]): Node[] =>
  nodes.length < 2 ? nodes : outermost(sortingNavigator(), [...new Set(nodes)]);

function withLaterSiblings(nodes: Node[]): Node[] {
  const later = new Set<Node>();
  for (const node of nodes) {
    for (let at = nextElement(node); at !== null && !later.has(at); at = nextElement(at))
      later.add(at);
  }
  return [...new Set([...nodes, ...later])];
}

function childElements(parents: Node[]): Node[] {
  const children = [];
  for (const parent of parents) {
    for (let at = firstElement(parent); at !== null; at = nextElement(at)) children.push(at);
  }
  return children;
}

/** The matches below the nodes, taken in their order, and with `orSelf` among them. */
function search({ test, below }: Pattern, nodes: Node[], orSelf: boolean, run: Run<Node>): Node[] {
  if (nodes.length === 1 && !orSelf) return below(nodes[0], run);
  const found = [];
  for (const top of outermostOf(nodes)) {
    if (orSelf && isElement(top) && test(top, run)) found.push(top);
    for (const match of below(top, run)) found.push(match);
  }
  return found;
}

export class Selector {
  private readonly parser: ChainParser;
  private readonly compiler: Compiler<Node>;
  private readonly list: List;
  // These belong to the call that is running.
  private context = NOBODY;
  private anchors = NOBODY;
  private root: Node | null = null;
  private texts: TextSearch | undefined;
  private fromRoot: Map<Staged, Members> | undefined;

  constructor(text: string, options: FlatOptions, scoping: Scoping) {
    const pseudoClasses: Record<string, unknown> = {
      ' context': (node: Node) => this.context.has(node),
      ' anchor': (node: Node) => this.anchors.has(node),
      ' contains': (node: Node, text: string) => this.holds(node, text, false),
      ' icontains': (node: Node, text: string) => this.holds(node, text, true),
    };
    for (const [name, test] of Object.entries(options.pseudos ?? {})) {
      if (typeof test !== 'function') continue;
      pseudoClasses[name] = (element: Element, value?: string) =>
        test(viewOf(element), value ?? null);
    }
    const bindings = new Bindings({ pseudoClasses });
    this.compiler = new Compiler(selectorNavigator(), bindings, text);
    this.parser = new ChainParser(text, bindings, options);
    this.parser.scoping = scoping;
    this.list = this.compileList(this.parser.whole());
  }

  /** What `find` gives. */
  find(context: Node[], root: Node): Node[] {
    const { list } = this;
    const { takesContext } = this.parser;
    const found = this.running(context, root, (run) => {
      const seek = (pattern: Pattern) => {
        if (!pattern.goesSideways) {
          // To cheerio, a context node inside another is then no `:scope`.
          if (takesContext) this.context = new Members(outermostOf(context));
          return search(pattern, context, takesContext, run);
        }
        const tops = takesContext ? context : childElements(context);
        return search(pattern, withLaterSiblings(tops), true, run);
      };

      const bare = () => (takesContext ? context.filter(isElement) : childElements(context));
      const lists = list.staged.map(({ first, rest }) =>
        rest(new Listed(first ? seek(first) : bare()), run).toArray(),
      );
      if (list.plain) lists.push(seek(list.plain));
      return lists.length === 1 ? lists[0] : sorted(lists.flat());
    });
    if (this.parser.scoping !== 'within' || !context.some(mayHoldTemplates)) return found;
    // Nothing in a template's content, which has another owner, has the context as an ancestor.
    const owners = new Set(context.map((node) => node._document));
    return found.filter((node) => owners.has(node._document));
  }

  /** What `filter` gives. A selector with both a filter and a combinator is sought from `root`. */
  filter(nodes: Node[], root: Node): Node[] {
    if (this.hasFilters) return this.filterAmong(new Listed(nodes.filter(isElement)), nodes, root);
    return this.running(nodes, root, (run) => nodes.filter((node) => this.passes(node, run)));
  }

  /** The same, for `elements` that stand for `nodes` with repeats. */
  filterAmong(elements: Candidates, nodes: Node[], root: Node): Node[] {
    return this.running(nodes, root, (run) => this.narrow(this.list, elements, run));
  }

  /** Runs `work` with a test of one node at a time. */
  testing<T>(root: Node, work: (test: (node: Node) => boolean) => T): T {
    return this.running([], root, (run) => work((node) => this.passes(node, run)));
  }

  get hasFilters(): boolean {
    return this.list.staged.length > 0;
  }

  /** A pseudo-class of the user's may run this selector again, and no node may stay behind. */
  private running<T>(context: Node[], root: Node, work: (run: Run<Node>) => T): T {
    const outer = [this.context, this.anchors, this.root, this.texts, this.fromRoot] as const;
    this.context = new Members(context);
    this.root = root;
    this.texts = this.fromRoot = undefined;
    try {
      return work(new Run(root, false, false));
    } finally {
      [this.context, this.anchors, this.root, this.texts, this.fromRoot] = outer;
    }
  }

  private passes(node: Node, run: Run<Node>): boolean {
    if (!isElement(node)) return false;
    if (this.hasFilters) return this.narrow(this.list, new Listed([node]), run).length > 0;
    return this.list.plain !== null && this.list.plain.test(node, run);
  }

  private holds(node: Node, text: string, ignoresCase: boolean): boolean {
    return (this.texts ??= new TextSearch()).holds(node, text, ignoresCase);
  }

  private narrow({ plain, staged }: List, elements: Candidates, run: Run<Node>): Node[] {
    const passed = plain ? elements.where((element) => plain.test(element, run)).toArray() : [];
    if (staged.length === 0) return passed;
    const found = new Set(passed);
    for (const selector of staged) {
      const matches = this.matchesAmong(selector, elements, run);
      if (found.size === 0 && selector === staged.at(-1)) return matches;
      for (const match of matches) found.add(match);
    }
    return elements.toArray().filter((element) => found.has(element));
  }

  private matchesAmong(selector: Staged, elements: Candidates, run: Run<Node>): Node[] {
    const { first, hasCombinators, rest } = selector;
    if (!hasCombinators) {
      return rest(
        first ? elements.where((node) => first.test(node, run)) : elements,
        run,
      ).toArray();
    }
    // `closest` and the `Until` methods ask about one node after another.
    this.fromRoot ??= new Map();
    let matches = this.fromRoot.get(selector);
    if (matches === undefined) {
      const starts = first ? search(first, [this.root!], true, run) : childElements([this.root!]);
      matches = new Members(rest(new Listed(starts), run).toArray());
      this.fromRoot.set(selector, matches);
    }
    const nodes = elements.toArray();
    if (nodes.length === 1) return matches.has(nodes[0]) ? nodes : [];
    const candidates = new Members(nodes);
    return matches.nodes.filter((node) => candidates.has(node));
  }

  private compileList(chains: readonly Chain[]): List {
    const scoped = (stage: Stage) => this.parser.scoped(stage);
    const plain = chains.filter((chain) => chain.length === 1).map(([stage]) => scoped(stage));
    const staged = chains
      .filter((chain) => chain.length > 1)
      .map((chain): Staged => {
        const [head, ...tail] = chain;
        const steps = [this.compileFilter(head), ...tail.map((stage) => this.compileStage(stage))];
        const isBare = head.startsBare && head.links.length === 1;
        return {
          first: isBare ? null : this.compilePattern([scoped(head)]),
          hasCombinators: chain.some(({ links }) => links.length > 1),
          rest: (nodes, run) => steps.reduce((found, next) => next(found, run), nodes),
        };
      });
    return { plain: plain.length > 0 ? this.compilePattern(plain) : null, staged };
  }

  private compilePattern(selectors: (readonly Link[])[]): Pattern {
    const { compiler, parser } = this;
    const subjects = selectors.map(subjectOf);
    const paths = subjects.map((subject) => path('context', [{ ...subject, axis: 'descendant' }]));
    const matches = parser.finish(junction('or', subjects.map(selfTest)));
    let test: Test<Node> | undefined;
    let below: Pattern['below'] | undefined;
    return {
      goesSideways: selectors.some((links) => leadsSideways(links) && isScope(links[0])),
      test: (node, run) =>
        (test ??= compiler.repeatedly(() => compiler.boolean(optimize(matches))))(node, run),
      below: (node, run) =>
        (below ??= compiler.nodes(optimize(junction('union', paths))))(node, run),
    };
  }

  /** A stage after the first, which starts from what the one before it found. */
  private compileStage(stage: Stage): Narrow {
    const filter = this.compileFilter(stage);
    if (stage.links.length === 1) {
      const { test } = this.compilePattern([stage.links]);
      return (nodes, run) =>
        filter(
          nodes.where((node) => test(node, run)),
          run,
        );
    }
    const pattern = this.compilePattern([startingWith(stage.links, IS_ANCHOR)]);
    return (candidates, { start }) => {
      const nodes = candidates.toArray();
      const tops =
        stage.startsBare && leadsSideways(stage.links) ? withLaterSiblings(nodes) : nodes;
      this.anchors = new Members(outermostOf(tops));
      // What an earlier run remembers may hang on other anchors.
      const run = new Run(start, false, false);
      return filter(new Listed(search(pattern, tops, true, run)), run);
    };
  }

  private compileFilter({ filter }: Stage): Narrow {
    if (filter === null) return (nodes) => nodes;
    if (!Array.isArray(filter)) {
      const fromList = compileFilter(this.compiler, [filter.predicate]);
      return (nodes, run) => nodes.pick({ fromList, slice: filter.slice }, run);
    }
    const list = this.compileList(filter);
    return (nodes, run) => {
      const excluded = new Set(this.narrow(list, nodes, run));
      return nodes.where((node) => !excluded.has(node));
    };
  }
}
