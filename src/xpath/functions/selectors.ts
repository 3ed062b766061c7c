// What selectors need on any document, and XPath 1.0 cannot say or says slowly.
import { NodeType } from '../../base/node-type.js';
import { asciiLowerCase, detach } from '../../base/strings.js';
import { includesToken } from '../../base/tokens.js';
import { stringLiteral } from '../syntax/shapes.js';
import type { Expression } from '../syntax/ast.js';
import type { Compiler } from '../evaluator/compiler.js';
import type { Run, Test } from '../evaluator/run.js';
import type { Navigator } from '../trees/navigator.js';
import {
  nodeTest,
  pure,
  Reads,
  type FunctionDefinition,
  type FunctionTable,
} from './definition.js';

const isToken = (text: string) => /^[^\t\n\f\r ]+$/.test(text);

/** A test of the class or the id, which in quirks mode ignore case. */
function identifies(
  attribute: string,
  holds: (value: string, wanted: string) => boolean,
  isPossible: (wanted: string) => boolean,
): FunctionDefinition {
  function compile<N extends object>(
    compiler: Compiler<N>,
    [name]: readonly Expression[],
  ): Test<N> {
    const { nav } = compiler;
    const against = (exact: string): Test<N> => {
      if (!isPossible(exact)) return () => false;
      const lower = asciiLowerCase(exact);
      return (node, run) => {
        const value = nav.attribute(node, attribute);
        if (value === null || value.length < exact.length) return false;
        return holds(value, exact) || (run.quirks && holds(asciiLowerCase(value), lower));
      };
    };
    const known = stringLiteral(name);
    if (known !== null) return against(known);
    const wanted = compiler.string(name);
    return (node, run) => against(wanted(node, run))(node, run);
  }
  return { takes: 'string', returns: 'boolean', reads: Reads.Node, compile };
}

/** The element that `:scope` stands for. */
function scopeOf<N extends object>(nav: Navigator<N>, { start }: Run<N>): N | null {
  if (nav.isElement(start)) return start;
  return nav.type(start) === NodeType.Document ? nav.firstElement(start) : null;
}

function pseudoClass<N extends object>(
  compiler: Compiler<N>,
  [first, ...others]: readonly Expression[],
): Test<N> {
  const name = stringLiteral(first) ?? '';
  const test = compiler.bindings.get('pseudoClasses', name);
  if (typeof test !== 'function') {
    compiler.fail('unknown-pseudo-class', `Unknown pseudo-class ":${name}"`, name);
  }
  const args = others.map((argument) => compiler.string(argument));
  return (node, run) =>
    compiler.nav.isElement(node) &&
    Boolean(test(node, ...args.map((argument) => detach(argument(node, run)))));
}

export const SELECTOR_FUNCTIONS: FunctionTable = {
  'has-class': identifies('class', includesToken, isToken),
  'has-id': identifies('id', (value, wanted) => value === wanted, Boolean),
  'has-token': pure(
    'string, string',
    'boolean',
    (list: string, token: string) => token !== '' && includesToken(list, token) && isToken(token),
  ),
  'ascii-lower-case': pure('string', 'string', asciiLowerCase),
  scope: {
    takes: '',
    returns: 'nodes',
    reads: Reads.Scope,
    compile: (compiler) => (_, run) => {
      const scope = scopeOf(compiler.nav, run);
      return scope === null ? [] : [scope];
    },
  },
  'is-scope': nodeTest(Reads.Scope, (compiler) => (node, run) => {
    return node === scopeOf(compiler.nav, run);
  }),
  'is-root': nodeTest(Reads.Ancestors, ({ nav }) => (node) => {
    const parent = nav.parent(node);
    return parent !== null && nav.type(parent) === NodeType.Document && nav.isElement(node);
  }),
  'pseudo-class': {
    takes: 'string, string*',
    returns: 'boolean',
    reads: Reads.Node | Reads.Custom,
    compile: pseudoClass,
  },
};
