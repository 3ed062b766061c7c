// Pseudo-classes that HTML defines for links, languages and the like.
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../../base/namespaces.js';
import { isTextType, NodeType } from '../../base/node-type.js';
import { asciiLowerCase } from '../../base/strings.js';
import { stringLiteral } from '../syntax/shapes.js';
import type { Expression } from '../syntax/ast.js';
import type { Compiler } from '../evaluator/compiler.js';
import { nearest } from '../evaluator/nearest.js';
import { ignoresCase } from '../evaluator/node-tests.js';
import type { Test } from '../evaluator/run.js';
import { NO_HINT, preorder, type Navigator } from '../trees/navigator.js';
import { elementById, xmlLang } from './core.js';
import { nodeTest, Reads, type FunctionTable } from './definition.js';

/** The local name of an HTML element; for any other node, nothing. */
export function htmlName<N extends object>(nav: Navigator<N>, node: N): string {
  if (!nav.isElement(node)) return '';
  const namespace = nav.elementNamespace(node) ?? (nav.tree.mayBeHTML && HTML_NAMESPACE);
  return namespace === HTML_NAMESPACE ? nav.elementName(node) : '';
}

/** The value of an attribute that holds a keyword, in lower case. */
export function keyword<N extends object>(nav: Navigator<N>, node: N, name: string): string {
  return asciiLowerCase(nav.attribute(node, name) ?? '');
}

/** Tests a name against an argument that lists several, between spaces. */
export function oneOf<N extends object>(
  compiler: Compiler<N>,
  list: Expression,
  nameOf: (node: N) => string,
): Test<N> {
  const known = stringLiteral(list)?.split(' ');
  const text = compiler.string(list);
  return (node, run) => {
    const name = nameOf(node);
    return name !== '' && (known ?? text(node, run).split(' ')).includes(name);
  };
}

/** Extended filtering, from RFC 4647. */
function inLanguageRange(language: string, range: string): boolean {
  const [primary, ...subtags] = asciiLowerCase(language).split('-');
  const [wanted, ...others] = asciiLowerCase(range).split('-');
  if (wanted === '*' ? primary === '' : wanted !== primary) return false;
  return others.every((other) => {
    if (other === '*') return true;
    while (subtags[0] !== other && subtags[0]?.length > 1) subtags.shift();
    return subtags.shift() === other;
  });
}

function isLang<N extends object>(compiler: Compiler<N>, args: readonly Expression[]): Test<N> {
  const { nav } = compiler;
  const ranges = args.map((argument) => compiler.string(argument));
  const takesLang = (element: N) =>
    htmlName(nav, element) !== '' || nav.elementNamespace(element) === SVG_NAMESPACE;
  const declared = (element: N) =>
    xmlLang(nav, element) ?? (takesLang(element) ? nav.attribute(element, 'lang') : null);
  const declaring = nearest(compiler, 'ancestor-or-self', {
    test: (element) => declared(element) !== null,
    elementsOnly: true,
    nested: false,
  });
  const pragma = compiler.oncePerTree(
    compiler.string(
      compiler.template(`normalize-space((//meta[@content]
        [ascii-lower-case(@http-equiv) = 'content-language'])[last()]/@content)`),
    ),
  );
  return (node, run) => {
    const element = declaring(node, run);
    const language = element === null ? pragma(node, run) : declared(element)!;
    return ranges.some((range) => inLanguageRange(language, range(node, run)));
  };
}

const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

function isDir<N extends object>(
  compiler: Compiler<N>,
  [argument]: readonly Expression[],
): Test<N> {
  const { nav } = compiler;
  const wanted = compiler.string(argument);
  const after = preorder(nav.firstChild, nav.nextSibling, nav.parent);
  const strongLetter = (text: string) => new RegExp('[\\p{L}\\u200e\\u200f]', 'u').exec(text)?.[0];

  function declared(node: N): string | null {
    const name = htmlName(nav, node);
    const dir = keyword(nav, node, 'dir');
    if (name !== '' && /^(?:ltr|rtl|auto)$/.test(dir)) return dir;
    if (name === 'input' && keyword(nav, node, 'type') === 'tel') return 'ltr';
    return name === 'bdi' ? 'auto' : null;
  }

  function firstStrongLetter(element: N): string | undefined {
    if (htmlName(nav, element) === 'input') {
      return strongLetter(nav.tree.controlValue?.(element) ?? keyword(nav, element, 'value'));
    }
    let letter;
    for (let at = nav.firstChild(element); at !== null && letter === undefined;) {
      if (isTextType(nav.type(at))) letter = strongLetter(nav.text(at));
      const apart = declared(at) !== null || /^(?:script|style|textarea)$/.test(htmlName(nav, at));
      at = after(at, element, !apart);
    }
    return letter;
  }

  const declaring = nearest(compiler, 'ancestor-or-self', {
    test: (element) => declared(element) !== null,
    elementsOnly: true,
    nested: false,
  });
  const directionOf = compiler.oncePer(
    (element) => element,
    (element) => {
      if (declared(element) !== 'auto') return declared(element);
      return RIGHT_TO_LEFT.test(firstStrongLetter(element) ?? '') ? 'rtl' : 'ltr';
    },
  );
  return (node, run) => {
    const element = declaring(node, run);
    const direction = element === null ? 'ltr' : directionOf(element, run);
    return direction === asciiLowerCase(wanted(node, run));
  };
}

function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function isTarget<N extends object>(compiler: Compiler<N>): Test<N> {
  const { nav } = compiler;
  // A window may change the address.
  compiler.isRepeatable = false;
  const target = compiler.oncePerTree((node, run) => {
    const root = compiler.root(node, run);
    if (nav.type(root) !== NodeType.Document) return null;
    const fragment = /#(.+)/s.exec(nav.tree.url?.(root) ?? '')?.[1];
    const find = (test: Test<N>) => nav.descendants(root, test, run, null, NO_HINT);
    const named = (name: string) =>
      elementById(nav, root, name, run) ??
      find((element) => htmlName(nav, element) === 'a' && nav.attribute(element, 'name') === name);
    return fragment === undefined ? null : (named(fragment) ?? named(percentDecode(fragment)));
  });
  return (node, run) => node === target(node, run);
}

export const HTML_FUNCTIONS: FunctionTable = {
  'is-html': {
    takes: 'string?',
    returns: 'boolean',
    reads: Reads.Node,
    compile: (compiler, [names]) =>
      names
        ? oneOf(compiler, names, (node) => htmlName(compiler.nav, node))
        : (node) => htmlName(compiler.nav, node) !== '',
  },
  'ignores-case': nodeTest(Reads.Node, (compiler) => (node, run) => {
    return ignoresCase(compiler.nav, node, run);
  }),
  'is-link': nodeTest(
    Reads.Node,
    `@href and is-html('a area')
      or self::*:a and namespace-uri() = '${SVG_NAMESPACE}' and @*:href`,
  ),
  'is-open': nodeTest(Reads.Node, `@open and is-html('details dialog')`),
  'is-defined': nodeTest(Reads.Node, `not(is-html() and (@is or contains(local-name(), '-')))`),
  'is-focus': nodeTest(
    Reads.Node,
    ({ nav }) =>
      (node) =>
        nav.tree.isFocused?.(node) ?? false,
  ),
  'is-target': nodeTest(Reads.Document, isTarget),
  'is-lang': {
    takes: 'string, string*',
    returns: 'boolean',
    reads: Reads.Node | Reads.Ancestors,
    compile: isLang,
  },
  'is-dir': {
    takes: 'string',
    returns: 'boolean',
    reads: Reads.Node | Reads.Ancestors | Reads.Content,
    compile: isDir,
  },
};
