// Selectors that describe real elements of a document, with enough noise that some miss.
// They keep clear of where we and Chromium differ, which spec/query/departures.test.ts covers.
import { elementsOf } from './answers.js';
import { NAMESPACES } from './random-documents.js';
import { words } from './random.js';

const STRUCTURE = words(`
  root empty first-child last-child only-child first-of-type last-of-type only-of-type scope`);
const NTH = words('nth-child nth-last-child nth-of-type nth-last-of-type');
const FORM_STATES = words(`
  checked disabled enabled required read-only read-write placeholder-shown default
  indeterminate invalid out-of-range`);
const NARROWED_FORM_STATES = [
  ':optional:is(select, textarea, input:not([type]), [type=text], [type=checkbox], [type=file])',
  ':valid:not([type=image])',
  ':in-range:is([type=range], [type=number]:is([min="2"], [max="10"]))',
];
const OTHER_STATES = words(`
  link any-link visited target defined open hover active focus focus-within focus-visible`);
const FORM_ELEMENTS = words('input select option optgroup textarea button fieldset form progress');
const PSEUDO_ELEMENTS = words('::before ::after :before ::first-line :first-letter ::selection');
const SLIPS = [...'()[],>+~*|.#:="\'\\ -1n!@$%&;', '::', '/*', '/**/', ':not(', ':has(', ' of '];

function ancestorsOf(element) {
  const ancestors = [];
  for (let up = element.parentNode; up?.nodeType === 1; up = up.parentNode) ancestors.push(up);
  return ancestors;
}

function siblingsOf(element, direction) {
  const siblings = [];
  for (let node = element[direction]; node; node = node[direction]) {
    if (node.nodeType === 1) siblings.push(node);
  }
  return siblings;
}

export class SelectorGenerator {
  /** With `states: false`, it leaves out the pseudo-classes that need HTML's semantics. */
  constructor(random, document, { states = true } = {}) {
    this.random = random;
    this.elements = elementsOf(document);
    this.states = states;
    const isForeign = (element) => element.namespaceURI !== NAMESPACES.h;
    this.isHTML = document.contentType === 'text/html';
    const foreign = this.isHTML ? this.elements.filter(isForeign) : [];
    const named = foreign.flatMap((element) => [element, ...element.attributes]);
    this.foreignNames = new Map(named.map(({ localName }) => [localName.toLowerCase(), localName]));
  }

  /** A valid selector list that has a fair chance of matching `element`. */
  selector(element = this.random.pick(this.elements)) {
    const list = this.list(element, 2, false);
    return this.random.chance(0.01) ? list + this.random.pick(PSEUDO_ELEMENTS) : list;
  }

  /** A selector with a slip in it, which most often makes it invalid. */
  damaged() {
    return this.random.damage(this.selector(), SLIPS);
  }

  list(element, depth, inHas) {
    const { random } = this;
    const subjects = [element];
    while (random.chance(0.15)) subjects.unshift(random.pick(this.elements));
    return subjects.map((subject) => this.complex(subject, depth, inHas)).join(this.spaced(','));
  }

  complex(element, depth, inHas) {
    const { random } = this;
    const compound = this.compound(element, depth, inHas);
    if (random.chance(0.55)) return compound;
    const ancestors = ancestorsOf(element);
    const siblings = siblingsOf(element, 'previousSibling');
    const [combinator, relative] = random.pick([
      [' ', random.pick(ancestors)],
      [' ', random.pick(ancestors)],
      ['>', ancestors[0]],
      ['+', siblings[0]],
      ['~', random.pick(siblings)],
    ]);
    if (!relative) return compound;
    return this.complex(relative, depth, inHas) + this.spaced(combinator) + compound;
  }

  /** The argument of `:has()`: it leads down and forward from the element. */
  relative(element, depth) {
    const { random } = this;
    const below = elementsOf(element).slice(1);
    const siblings = siblingsOf(element, 'nextSibling');
    const [combinator, relative = random.pick(this.elements)] = random.pick([
      [' ', random.pick(below)],
      ['>', random.pick(below.filter((node) => node.parentNode === element))],
      ['+', siblings[0]],
      ['~', random.pick(siblings)],
    ]);
    const rest = random.chance(0.3) ? this.relative(relative, depth) : '';
    return this.spaced(combinator) + this.compound(relative, depth, true) + rest;
  }

  compound(subject, depth, inHas) {
    const { random } = this;
    const element = random.chance(0.05) ? random.pick(this.elements) : subject;
    const parts = random.several(0, random.pick([1, 1, 2]), () =>
      this.simple(element, depth, inHas),
    );
    return (parts.length === 0 || random.chance(0.4) ? this.type(element) : '') + parts.join('');
  }

  type(element) {
    const { random } = this;
    const prefix = random.chance(0.06) ? random.pick(['*|', '*|', '|']) : '';
    return prefix + (random.chance(0.12) ? '*' : this.name(element.localName));
  }

  simple(element, depth, inHas) {
    const { random } = this;
    const id = element.getAttribute('id');
    const token = random.pick(element.getAttribute('class')?.match(/[^ \t\n\f\r]+/g) ?? []);
    const attributes = [...element.attributes].filter(({ name }) => !name.startsWith('xmlns'));
    const other = () => (random.chance(0.5) ? element : random.pick(this.elements));
    const isControl = FORM_ELEMENTS.includes(element.localName);
    const nested = depth > 0 ? 1 : 0;
    const states = this.states ? 1 : 0;
    const list = (subject) => this.list(subject, depth - 1, inHas);
    const relatives = () => random.several(1, 2, () => this.relative(element, depth - 1)).join();
    return random.weighted(
      [id ? 5 : 0, () => `#${this.identifier(this.recased(id))}`],
      [token ? 8 : 0, () => `.${this.identifier(this.recased(token))}`],
      [attributes.length > 0 ? 8 : 0, () => this.attribute(random.pick(attributes))],
      [2, () => this.pseudo(random.pick(STRUCTURE))],
      [3, () => this.pseudo(random.pick(NTH), this.anPlusB())],
      [
        nested,
        () => this.pseudo(NTH[random.pick([0, 1])], `${this.anPlusB()} of ${list(element)}`),
      ],
      [nested * 2, () => this.pseudo(random.pick(['is', 'where']), list(element))],
      [nested * 2, () => this.pseudo('not', list(other()))],
      [inHas ? 0 : nested * 3, () => this.pseudo('has', relatives())],
      [states * (isControl ? 16 : 0.4), () => this.pseudo(random.pick(FORM_STATES))],
      [states * (isControl ? 4 : 0.1), () => random.pick(NARROWED_FORM_STATES)],
      [states * 0.7, () => this.pseudo(random.pick(OTHER_STATES))],
      [states * 0.7, () => this.pseudo('lang', random.pick(words('en EN en-gb de fr e')))],
      [states * 0.7, () => this.pseudo('dir', random.pick(words('ltr rtl RTL up')))],
    );
  }

  attribute({ localName, namespaceURI, value }) {
    const { random } = this;
    const prefix = random.chance(namespaceURI ? 0.7 : 0.08) ? random.pick(['*|', '*|', '|']) : '';
    const name = prefix + this.name(localName);
    if (random.chance(0.25)) return `[${this.spaced(name)}]`;
    const characters = [...value];
    const cut = random.integer(0, characters.length);
    const [operator, part] = random.pick([
      ['=', value],
      ['=', value],
      ['~=', random.chance(0.8) ? random.pick(value.split(/\s/)) : value],
      ['|=', value.split('-')[0]],
      ['^=', characters.slice(0, cut).join('')],
      ['$=', characters.slice(cut).join('')],
      ['*=', characters.slice(cut >> 1, cut + 1).join('')],
    ]);
    const text = this.recased(part, 0.25);
    const written = text !== '' && random.chance(0.3) ? this.identifier(text) : this.string(text);
    const flag = (prefix && this.isHTML) || random.chance(0.2) ? random.pick(['  i', '  I']) : '';
    return `[${name}${this.spaced(operator)}${written}${flag}]`;
  }

  anPlusB() {
    const { random } = this;
    const step = random.pick(words('n n -n +n 2n 2N 3n -2n 0n +2n'));
    const offset = random.integer(0, 4);
    return random.weighted(
      [2, () => random.pick(words('odd even ODD'))],
      [3, () => random.pick(['', '', '', '+', '-']) + offset],
      [1, () => step],
      [4, () => step + this.spaced(random.pick('++-')) + offset],
    );
  }

  pseudo(name, argument) {
    const written = this.identifier(this.recased(name, 0.03));
    return argument === undefined ? `:${written}` : `:${written}(${this.spaced(argument)})`;
  }

  name(localName) {
    return this.identifier(
      this.foreignNames.get(localName.toLowerCase()) ?? this.recased(localName),
    );
  }

  /** Escapes what must be escaped, and now and then what need not be. */
  identifier(name) {
    const escape = (character, index) => {
      const isLeadingDigit = /\d/.test(character) && /^-?$/.test(name.slice(0, index));
      const isPlain = /[-\w\u00c0-\u{10ffff}]/u.test(character) && !isLeadingDigit && name !== '-';
      return isPlain && !this.random.chance(0.01) ? character : this.escaped(character);
    };
    return name.replace(/./gsu, escape);
  }

  string(text) {
    const quote = this.random.pick('"\'');
    const escape = (character) =>
      `${quote}\\\n\r\f`.includes(character) || this.random.chance(0.01)
        ? this.escaped(character)
        : character;
    return quote + text.replace(/./gsu, escape) + quote;
  }

  escaped(character) {
    if (!/[\da-f\n\r\f]/i.test(character) && this.random.chance(0.7)) return `\\${character}`;
    const digits = character.codePointAt(0).toString(16);
    return `\\${this.random.chance(0.3) ? digits.padStart(6, '0') : digits} `;
  }

  recased(text, probability = 0.08) {
    if (!this.random.chance(probability)) return text;
    return this.random.chance(0.6) ? text.toUpperCase() : text.toLowerCase();
  }

  spaced(text) {
    const space = () =>
      this.random.pick(this.random.chance(0.05) ? ['\n', '\t', '/**/'] : ['', ' ']);
    return space() + text + space();
  }
}
