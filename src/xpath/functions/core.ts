// The function library of XPath 1.0.
import { XML_NAMESPACE } from '../../base/namespaces.js';
import { asciiLowerCase } from '../../base/strings.js';
import { isBareStep, onlyStep } from '../syntax/shapes.js';
import type { Expression } from '../syntax/ast.js';
import type { Compiler } from '../evaluator/compiler.js';
import { nearest } from '../evaluator/nearest.js';
import { inDocumentOrder } from '../evaluator/order.js';
import type { Evaluator, Run } from '../evaluator/run.js';
import { toText } from '../evaluator/values.js';
import { NO_HINT, type Hint, type Navigator } from '../trees/navigator.js';
import { stringToNumber } from '../syntax/numbers.js';
import { count } from './count.js';
import { pure, Reads, type FunctionDefinition, type FunctionTable } from './definition.js';

const SURROGATE = /[\ud800-\udfff]/;

/** XPath counts characters, not UTF-16 code units. */
const characters = (text: string) => (SURROGATE.test(text) ? Array.from(text) : text);

const words = (text: string): string[] => text.match(/[^ \t\r\n]+/g) ?? [];

function substring(text: string, start: number, length?: number): string {
  const first = Math.round(start);
  const end = length === undefined ? Infinity : first + Math.round(length);
  if (!(end > first && end > 1)) return '';
  const part = characters(text).slice(Math.max(first, 1) - 1, end - 1);
  return typeof part === 'string' ? part : part.join('');
}

function translate(text: string, from: string, to: string): string {
  const [sources, targets] = [characters(from), characters(to)];
  let result = '';
  for (const character of text) {
    const index = sources.indexOf(character);
    result += index < 0 ? character : (targets[index] ?? '');
  }
  return result;
}

/** A function of a string, which by default is the text of the context node. */
function ofText(returns: 'string' | 'number', apply: (text: string) => string | number) {
  return { ...pure('string?', returns, apply), readsByDefault: Reads.Content };
}

function ofName(part: 'localName' | 'namespace' | 'qualifiedName'): FunctionDefinition {
  return {
    takes: 'nodes?',
    returns: 'string',
    readsByDefault: Reads.Node,
    compile(compiler, [nodes]) {
      const read = compiler.nav[part];
      const step = onlyStep(nodes);
      if (step && isBareStep(step, 'self')) return (node) => read(node) ?? '';
      const first = compiler.first(nodes);
      return (node, run) => {
        const found = first(node, run);
        return (found && read(found)) ?? '';
      };
    },
  };
}

/** The first element below `root` with this `id` attribute, by the tree's index if it has one. */
export function elementById<N extends object>(
  nav: Navigator<N>,
  root: N,
  value: string,
  run: Run<N>,
): N | null {
  const hint: Hint = { ...NO_HINT, keys: [{ kind: 'id', value }] };
  return nav.descendants(
    root,
    (element) => nav.attribute(element, 'id') === value,
    run,
    null,
    hint,
  );
}

function id<N extends object>(
  compiler: Compiler<N>,
  [argument]: readonly Expression[],
): Evaluator<N, N[]> {
  const { nav, repeats } = compiler;
  const evaluate = compiler.value(argument, false);
  const elementsById = compiler.oncePerTree((node, run) => {
    const declared = nav.idAttributes?.(node);
    const elements = new Map<string | null, N>();
    const add = (element: N, value: string | null) => {
      if (!elements.has(value)) elements.set(value, element);
    };
    const visit = (element: N) => {
      add(element, nav.attribute(element, 'id'));
      const names = declared?.get(nav.qualifiedName(element));
      for (const attribute of names ? nav.attributeNodes(element) : []) {
        if (names!.includes(nav.qualifiedName(attribute))) add(element, nav.text(attribute));
      }
      return false;
    };
    const root = compiler.root(node, run);
    if (nav.isElement(root)) visit(root);
    nav.descendants(root, visit, run, null, NO_HINT);
    return elements;
  });

  return (node, run) => {
    const value = evaluate(node, run);
    const text = typeof value === 'object' ? value.map(nav.text).join(' ') : toText(nav, value);
    const ids = words(text);
    const root = compiler.root(node, run);
    if (!repeats && ids.length === 1 && !nav.isElement(root) && !nav.idAttributes?.(node)) {
      const element = elementById(nav, root, ids[0], run);
      return element === null ? [] : [element];
    }
    const elements = elementsById(node, run);
    const found = ids.map((word) => elements.get(word));
    return inDocumentOrder(
      nav,
      found.filter((element) => element !== undefined),
    );
  };
}

export function xmlLang<N extends object>(nav: Navigator<N>, element: N): string | null {
  const attributes = Array.from(nav.tree.attributes(element));
  const found = attributes.find(
    (at) => at.namespaceURI === XML_NAMESPACE && at.localName === 'lang',
  );
  return found?.value ?? null;
}

function lang<N extends object>(
  compiler: Compiler<N>,
  [argument]: readonly Expression[],
): Evaluator<N, boolean> {
  const { nav } = compiler;
  const wanted = compiler.string(argument);
  const declaring = nearest(compiler, 'ancestor-or-self', {
    test: (element) => xmlLang(nav, element) !== null,
    elementsOnly: true,
    nested: false,
  });
  return (node, run) => {
    const element = declaring(node, run);
    if (element === null) return false;
    const language = asciiLowerCase(`${xmlLang(nav, element)}-`);
    return language.startsWith(asciiLowerCase(`${wanted(node, run)}-`));
  };
}

export const CORE_FUNCTIONS: FunctionTable = {
  last: {
    takes: '',
    returns: 'number',
    reads: Reads.Position,
    compile: () => (_, run) => run.size,
  },
  position: {
    takes: '',
    returns: 'number',
    reads: Reads.Position,
    compile: () => (_, run) => run.position,
  },
  count: { takes: 'nodes', returns: 'number', compile: count },
  id: { takes: 'any', returns: 'nodes', reads: Reads.Document, compile: id },
  'local-name': ofName('localName'),
  'namespace-uri': ofName('namespace'),
  name: ofName('qualifiedName'),

  string: ofText('string', String),
  concat: {
    takes: 'string, string, string*',
    returns: 'string',
    compile(compiler, args) {
      const parts = args.map((argument) => compiler.string(argument));
      return (node, run) => parts.reduce((text, part) => text + part(node, run), '');
    },
  },
  'starts-with': pure('string, string', 'boolean', (text: string, start: string) =>
    text.startsWith(start),
  ),
  contains: pure('string, string', 'boolean', (text: string, part: string) => text.includes(part)),
  'substring-before': pure('string, string', 'string', (text: string, part: string) =>
    text.slice(0, Math.max(text.indexOf(part), 0)),
  ),
  'substring-after': pure('string, string', 'string', (text: string, part: string) => {
    const index = text.indexOf(part);
    return index < 0 ? '' : text.slice(index + part.length);
  }),
  substring: pure('string, number, number?', 'string', substring),
  'string-length': ofText('number', (text) => characters(text).length),
  'normalize-space': ofText('string', (text) => words(text).join(' ')),
  translate: pure('string, string, string', 'string', translate),

  boolean: pure('boolean', 'boolean', Boolean),
  not: pure('boolean', 'boolean', (value) => !value),
  true: pure('', 'boolean', () => true),
  false: pure('', 'boolean', () => false),
  lang: { takes: 'string', returns: 'boolean', reads: Reads.Node | Reads.Ancestors, compile: lang },

  number: { ...pure('number?', 'number', Number), readsByDefault: Reads.Content },
  sum: {
    takes: 'nodes',
    returns: 'number',
    compile(compiler, [argument]) {
      const nodes = compiler.nodes(argument);
      return (node, run) =>
        nodes(node, run).reduce(
          (sum, member) => sum + stringToNumber(compiler.nav.text(member)),
          0,
        );
    },
  },
  floor: pure('number', 'number', Math.floor),
  ceiling: pure('number', 'number', Math.ceil),
  round: pure('number', 'number', Math.round),
};
