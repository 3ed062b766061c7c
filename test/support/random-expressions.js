// XPath 1.0 expressions that follow real nodes of a document, so that a good share find something.
// They keep clear of what Chromium gets wrong, which spec/query/departures.test.ts covers.
import { nodesOf } from './answers.js';
import { NAMESPACES } from './random-documents.js';
import { words } from './random.js';

const NUMBERS = words('0 1 1 2 2 3 4 10 0.5 1.5 2.5 .5 3. 007');
const ODD_NUMBERS = ['(0 div 0)', '(1 div 0)', '(-1 div 0)', '-0', '-1', '-0.5', '-2.5'];
const STRINGS = [...words('a b tea 1 2.5 -4 .5 1. - NaN true false en é'), '', '', ' ', ' 3 '];
const COMPARISONS = words('= = = != < <= > >=');
const SLIPS = [...'()[]@,/|*."\' -+=<!1', '::', '//', '..', ' or ', ' div ', 'text()'];
/** In a document with more nodes, a walk over all of it is not repeated for each node. */
const FEW_NODES = 400;
/** There, the axes that may be walked outside predicates, inside one, and deeper inside. */
const AFFORDABLE = [/./, /^(child|attribute|self|parent)$|sibling/, /^(child|attribute|self)$/];

function chain(node, link) {
  const nodes = [];
  for (let next = link(node); next; next = link(next)) nodes.push(next);
  return nodes;
}

const parentOf = (node) => node.parentNode ?? node.ownerElement;
const below = (node) => (node.nodeType === 2 ? [] : nodesOf(node).slice(1));
const after = (node) => chain(node, (each) => each.nextSibling);
const before = (node) => chain(node, (each) => each.previousSibling);

/** For each axis, its weight and some of the nodes on it: enough to aim a step. */
const AXES = {
  child: [8, (node) => below(node).filter((each) => each.parentNode === node)],
  descendant: [3, below],
  'descendant-or-self': [1, (node) => [node, ...below(node)]],
  self: [1, (node) => [node]],
  parent: [2, (node) => chain(node, parentOf).slice(0, 1)],
  ancestor: [2, (node) => chain(node, parentOf)],
  'ancestor-or-self': [1, (node) => [node, ...chain(node, parentOf)]],
  'following-sibling': [2, after],
  'preceding-sibling': [2, before],
  following: [1.5, (node) => [node, ...chain(node, parentOf)].flatMap(after)],
  preceding: [1.5, (node) => [node, ...chain(node, parentOf)].flatMap(before)],
  attribute: [4, (node) => [...(node.attributes ?? [])]],
};

export class ExpressionGenerator {
  constructor(random, document) {
    this.random = random;
    this.nodes = nodesOf(document);
    this.isHTML = document.contentType === 'text/html';
    this.isSmall = this.nodes.length <= FEW_NODES;
    this.predicateDepth = 0;
    this.mayBeAtAttribute = false;
  }

  /** A valid expression of any type, to be evaluated at `node`. */
  expression(node) {
    this.mayBeAtAttribute = false;
    return this.random.weighted(
      [6, () => this.nodeSet(node, 2)],
      [2, () => this.string(node, 2)],
      [2, () => this.number(node, 2)],
      [1, () => this.boolean(node, 2)],
    );
  }

  /** An expression with a slip in it, which most often makes it invalid. */
  damaged(node) {
    return this.random.damage(this.expression(node), SLIPS);
  }

  nodeSet(node, depth = 2) {
    return this.aimed(node, depth).text;
  }

  /** A node-set expression, and the `target` node that it was written to find. */
  aimed(node, depth) {
    const { random } = this;
    const mayRoam = this.isSmall ? this.predicateDepth < 2 : this.predicateDepth === 0;
    const mayStartAtRoot = mayRoam && !(this.mayBeAtAttribute && this.predicateDepth > 0);
    const nested = depth > 0 ? 1 : 0;
    const anywhere = () => {
      const target = random.pick(this.nodes);
      const step = this.test(target) + this.predicates(target, depth);
      return { text: random.pick(['//', '//', './/', '/descendant::']) + step, target };
    };
    const union = () => {
      const [left, right] = [this.aimed(node, depth - 1), this.aimed(node, depth - 1)];
      return { text: `(${left.text}${this.spaced('|')}${right.text})`, target: left.target };
    };
    const filter = () => {
      const { text, target } = this.aimed(node, depth - 1);
      return { text: `(${text})[${this.predicate(target, depth - 1)}]`, target };
    };
    const byId = () => {
      const targets = random.several(1, 2, () => random.pick(this.nodes));
      const ids = targets.map((target) => target.getAttribute?.('id') ?? 'a').join(' ');
      const argument = random.chance(0.7) ? this.literal(ids) : this.nodeSet(node, depth - 1);
      return { text: `id(${argument})`, target: targets[0] };
    };
    let path = random.weighted(
      [6, () => this.step(node, depth, mayRoam)],
      [mayStartAtRoot ? (this.predicateDepth === 0 ? 8 : 1) : 0, anywhere],
      [mayStartAtRoot ? 0.3 : 0, () => ({ text: '(/)', target: this.nodes[0] })],
      [nested * 1.5, union],
      [nested * 1.5, filter],
      [mayStartAtRoot ? nested * 0.4 : 0, byId],
    );
    const mostSteps = this.isSmall || this.predicateDepth === 0 ? Infinity : 1;
    for (let steps = 0; steps < mostSteps && random.chance(0.4); steps++) {
      const { text, target } = this.step(path.target, depth - 1, mayRoam && this.isSmall);
      const separator = this.isSmall && random.chance(0.12) ? '//' : '/';
      path = { text: path.text + separator + text, target };
    }
    return path;
  }

  step(node, depth, mayRoam) {
    const { random } = this;
    const choices = Object.entries(AXES)
      .filter(([axis]) => mayRoam || !/^(following|preceding)$/.test(axis))
      .filter(([axis]) => this.isSmall || AFFORDABLE[Math.min(this.predicateDepth, 2)].test(axis))
      .map(([axis, [weight, nodesOn]]) => [weight, () => [axis, random.pick(nodesOn(node))]]);
    let axis, target;
    do [axis, target] = random.weighted(...choices);
    while (!target && random.chance(0.9));
    this.mayBeAtAttribute ||= axis === 'attribute';
    target ??= random.pick(this.nodes);
    if (axis === 'self' && random.chance(0.5)) return { text: '.', target };
    if (axis === 'parent' && random.chance(0.5)) return { text: '..', target };
    const short = { child: '', attribute: '@' }[axis];
    const start = short !== undefined && random.chance(0.85) ? short : axis + this.spaced('::');
    const test = axis === 'attribute' && target.nodeType !== 2 ? '*' : this.test(target);
    return { text: start + test + this.predicates(target, depth), target };
  }

  test(node) {
    const { random } = this;
    if (node.nodeType !== 2 && random.chance(0.1)) return 'node()';
    if (node.nodeType === 3 || node.nodeType === 4) return 'text()';
    if (node.nodeType === 8) return 'comment()';
    if (node.nodeType === 7) {
      return `processing-instruction(${random.chance(0.5) ? this.literal(node.target) : ''})`;
    }
    if (node.nodeType > 2) return 'node()';
    if (random.chance(0.2) || !/^[a-zé][-\w.]*$/i.test(node.localName)) return '*';
    const prefix = Object.keys(NAMESPACES).find((key) => NAMESPACES[key] === node.namespaceURI);
    const name = random.chance(0.03) ? node.localName.toUpperCase() : node.localName;
    if (!prefix || random.chance(this.isHTML && prefix === 'h' ? 0.95 : 0.1)) return name;
    return `${prefix}:${random.chance(0.2) ? '*' : name}`;
  }

  predicates(node, depth) {
    let text = '';
    while (depth >= 0 && this.random.chance(text === '' ? 0.45 : 0.25)) {
      text += `[${this.predicate(node, depth - 1)}]`;
    }
    return text;
  }

  predicate(node, depth) {
    const { random } = this;
    const place = () => random.pick(['1', '1', '1', '2', '3', 'last()', 'last()', 'last() - 1']);
    this.predicateDepth++;
    const text = random.weighted(
      [4, place],
      [2, () => `position()${this.spaced(random.pick(COMPARISONS))}${place()}`],
      [0.5, () => `${place()}${this.spaced(random.pick(COMPARISONS))}position()`],
      [0.5, () => `position() mod 2 = ${random.pick('01')}`],
      [8, () => this.boolean(node, depth)],
      [3, () => this.nodeSet(node, depth)],
      [1, () => this.number(node, depth)],
      [0.5, () => this.string(node, depth)],
    );
    this.predicateDepth--;
    return text;
  }

  boolean(node, depth) {
    const { random } = this;
    const nested = depth >= 0 ? 1 : 0;
    const any = () => this.any(node, depth - 1);
    const withValue = (write) => () => {
      const { text, target } = this.aimed(node, depth - 1);
      return write(text, [...(target.textContent ?? 'a')].slice(0, 40));
    };
    const compare = (path, value) => {
      const sides = [path, this.literal(value.join(''))];
      if (random.chance(0.2)) sides.reverse();
      return sides.join(this.spaced(random.pick(COMPARISONS)));
    };
    const search = (path, value) => {
      const part = value.slice(random.pick([0, 0, 1]), random.integer(0, 5)).join('');
      return `${random.pick(['contains', 'starts-with'])}(${path}, ${this.literal(part)})`;
    };
    const named = () =>
      `${random.pick(['name', 'local-name'])}() = ${this.literal(node.localName ?? 'none')}`;
    const joined = () =>
      random.several(2, 3, any).reduce((left, right) => {
        return `${left} ${random.pick(['and', 'or'])} ${right}`;
      });
    return random.weighted(
      [4, withValue(compare)],
      [2, withValue(search)],
      [1, named],
      [0.5, () => random.pick(['true()', 'false()'])],
      [
        this.mayBeAtAttribute ? 0 : 0.5,
        () => `lang(${this.literal(random.pick(words('en EN en-gb de e')))})`,
      ],
      [nested * 4, () => any() + this.spaced(random.pick(COMPARISONS)) + any()],
      [nested * 2, joined],
      [nested * 2, () => `${random.pick(['not', 'not', 'boolean'])}(${any()})`],
    );
  }

  number(node, depth) {
    const { random } = this;
    const nested = depth >= 0 ? 1 : 0;
    const operand = () =>
      random.chance(0.7) ? this.number(node, depth - 1) : this.any(node, depth - 1);
    const arithmetic = () =>
      random.several(2, 3, operand).reduce((left, right) => {
        return `${left} ${random.pick(words('+ - * div mod'))} ${right}`;
      });
    return random.weighted(
      [4, () => random.pick(NUMBERS)],
      [1, () => random.pick(ODD_NUMBERS)],
      [1, () => random.pick(['position()', 'last()', 'number()', 'string-length()'])],
      [3, () => `${random.pick(['count', 'count', 'sum'])}(${this.nodeSet(node, depth - 1)})`],
      [nested * 3, () => `(${arithmetic()})`],
      [nested * 0.5, () => `-${operand()}`],
      [nested * 2, () => `${random.pick(words('floor ceiling round'))}(${operand()})`],
      [nested, () => `number(${this.any(node, depth - 1)})`],
      [nested, () => `string-length(${this.text(node, depth - 1)})`],
    );
  }

  string(node, depth) {
    const { random } = this;
    const nested = depth >= 0 ? 1 : 0;
    const texts = (least, most = least) =>
      random.several(least, most, () => this.text(node, depth - 1)).join(this.spaced(','));
    const numbers = () =>
      random.chance(0.6)
        ? `${this.number(node, depth - 2)}, ${this.number(node, depth - 2)}`
        : random.pick(NUMBERS);
    const optionalNodes = () => (random.chance(0.3) ? '' : this.nodeSet(node, depth - 1));
    return random.weighted(
      [3, () => this.literal(random.pick(STRINGS))],
      [2, () => `${random.pick(words('name local-name namespace-uri'))}(${optionalNodes()})`],
      [nested * 3, () => `${random.pick(['string', 'normalize-space'])}(${texts(0, 1)})`],
      [nested, () => `concat(${texts(2, 4)})`],
      [nested * 2, () => `substring(${texts(1)}, ${numbers()})`],
      [nested * 2, () => `substring-${random.pick(['before', 'after'])}(${texts(2)})`],
      [nested, () => `translate(${texts(3)})`],
    );
  }

  /** Anything that converts to a string. Numbers are short: Chromium prints only six digits. */
  text(node, depth) {
    return this.random.weighted(
      [4, () => this.nodeSet(node, depth)],
      [4, () => this.string(node, depth)],
      [1, () => this.random.pick([...NUMBERS, ...ODD_NUMBERS])],
      [0.5, () => `count(${this.nodeSet(node, depth)}) div 2`],
      [0.5, () => this.boolean(node, depth)],
    );
  }

  any(node, depth) {
    return this.random.weighted(
      [4, () => this.nodeSet(node, depth)],
      [1, () => this.literal(this.random.pick(STRINGS))],
      [1, () => `concat(${this.string(node, depth)}, '')`],
      [3, () => this.number(node, depth)],
      [2, () => `(${this.boolean(node, depth)})`],
    );
  }

  literal(text) {
    if (!text.includes("'")) return `'${text}'`;
    if (!text.includes('"')) return `"${text}"`;
    return `concat('${text.replaceAll("'", `', "'", '`)}')`;
  }

  spaced(text) {
    return this.random.pick([text, text, ` ${text} `, `\n${text}\t`]);
  }
}
