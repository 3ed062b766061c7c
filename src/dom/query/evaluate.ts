// The DOM's interface to XPath, which takes only XPath 1.0.
import { NodeType } from '../../base/node-type.js';
import { typeOf } from '../../xpath/optimizer/analysis.js';
import { Bindings, type PrefixResolver } from '../../xpath/bindings.js';
import { parseXPath } from '../../xpath/syntax/parser.js';
import type { Program } from '../../xpath/program.js';
import type { Node } from '../nodes/node.js';
import { toDOMString } from '../nodes/webidl.js';
import { cachingCompiler } from './compile.js';
import { asStandardError } from './errors.js';
import { documentOf } from './navigator.js';
import { takesOneNode, XPathResult } from './xpath-result.js';

/** Gives the namespace of a prefix: a function, or an object such as a node. */
export type XPathNSResolver =
  | ((prefix: string | null) => string | null | undefined)
  | { lookupNamespaceURI(prefix: string | null): string | null | undefined };

const compile = cachingCompiler(parseXPath);

function toPrefixResolver(
  resolver: XPathNSResolver | null | undefined,
): PrefixResolver | undefined {
  if (resolver === null || resolver === undefined) return undefined;
  if (typeof resolver !== 'function' && typeof resolver !== 'object') {
    throw new TypeError('The resolver must be a function, a node or null');
  }
  return (prefix) => {
    const found =
      typeof resolver === 'function' ? resolver(prefix) : resolver.lookupNamespaceURI?.(prefix);
    return found === null || found === undefined ? undefined : String(found) || null;
  };
}

/** A compiled expression, from `createExpression`. */
export class XPathExpression {
  /** @internal */
  private readonly _program: Program<Node>;

  /** @internal */
  constructor(expression: string, resolver?: XPathNSResolver | null) {
    const bindings = new Bindings(undefined, toPrefixResolver(resolver), true);
    try {
      this._program = compile(toDOMString(expression), bindings);
    } catch (error) {
      throw asStandardError(error, 'xpath');
    }
  }

  /** Evaluates the expression. As in a browser, `result` is not reused. */
  evaluate(contextNode: Node, type = 0, _result?: XPathResult | null): XPathResult {
    const program = this._program;
    program.checkNode(contextNode);
    const { nodeType } = contextNode;
    if (nodeType === NodeType.DocumentType || nodeType === NodeType.DocumentFragment) {
      throw new DOMException(`${contextNode.nodeName} cannot be a context`, 'NotSupportedError');
    }
    const resultType = type & 0xffff;
    try {
      const value =
        takesOneNode(resultType) && typeOf(program.expression) === 'nodes'
          ? [program.first(contextNode)].filter((node) => node !== null)
          : program.value(contextNode);
      return new XPathResult(value, resultType, documentOf(contextNode));
    } catch (error) {
      throw asStandardError(error, 'xpath');
    }
  }
}

/** Evaluates XPath with no document at hand. */
export class XPathEvaluator {
  /** Compiles an expression. */
  createExpression(expression: string, resolver?: XPathNSResolver | null): XPathExpression {
    return new XPathExpression(expression, resolver);
  }

  /** Gives back the node, which can resolve prefixes itself. */
  createNSResolver(node: Node): Node {
    return node;
  }

  /** Compiles and evaluates an expression. */
  evaluate(
    expression: string,
    contextNode: Node,
    resolver?: XPathNSResolver | null,
    type?: number,
    result?: XPathResult | null,
  ): XPathResult {
    return new XPathExpression(expression, resolver).evaluate(contextNode, type, result);
  }
}
