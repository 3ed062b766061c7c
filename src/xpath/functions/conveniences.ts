// String functions borrowed from XPath 2.0.
import { stringLiteral } from '../syntax/shapes.js';
import type { Expression } from '../syntax/ast.js';
import { literal } from '../syntax/build.js';
import type { Compiler } from '../evaluator/compiler.js';
import type { Evaluator } from '../evaluator/run.js';
import { toText } from '../evaluator/values.js';
import { pure, type FunctionTable } from './definition.js';

/** A JavaScript regular expression, or the reason why there is none. */
export function toRegExp(source: string, flags: string): RegExp | string {
  // Unicode mode knows \p{…} and whole characters, but refuses harmless escapes such as \-.
  let reason = '';
  for (const mode of ['u', '']) {
    try {
      return new RegExp(source, flags + mode);
    } catch (error) {
      reason = (error as Error).message;
    }
  }
  return reason;
}

function compilePattern<N extends object>(
  compiler: Compiler<N>,
  pattern: Expression,
  flags: Expression = literal(''),
  global = '',
): Evaluator<N, RegExp> {
  const make = (source: string, letters: string) => {
    const made = /^[ims]*$/.test(letters)
      ? toRegExp(source, letters + global)
      : `Unknown flags "${letters}": use i, m or s`;
    return typeof made === 'string' ? compiler.fail('bad-pattern', made, source) : made;
  };
  const [knownSource, knownFlags] = [stringLiteral(pattern), stringLiteral(flags)];
  if (knownSource !== null && knownFlags !== null) {
    const made = make(knownSource, knownFlags);
    return () => made;
  }
  const [source, letters] = [compiler.string(pattern), compiler.string(flags)];
  return (node, run) => make(source(node, run), letters(node, run));
}

/** XPath writes `$0`, `\$` and `\\` where JavaScript writes `$&`, `$$` and `\`. */
function toReplacement(text: string): string {
  return text.replace(/\\[\\$]|\$(?![1-9])0?/g, (found) => {
    if (found === '$0') return '$&';
    return found === '\\\\' ? '\\' : '$$';
  });
}

export const CONVENIENCE_FUNCTIONS: FunctionTable = {
  'ends-with': pure('string, string', 'boolean', (text: string, end: string) => text.endsWith(end)),
  'lower-case': pure('string', 'string', (text: string) => text.toLowerCase()),
  'upper-case': pure('string', 'string', (text: string) => text.toUpperCase()),
  matches: {
    takes: 'string, string, string?',
    returns: 'boolean',
    patternAt: [1, 2],
    compile(compiler, [input, pattern, flags]) {
      const text = compiler.string(input);
      const regExp = compilePattern(compiler, pattern, flags);
      return (node, run) => regExp(node, run).test(text(node, run));
    },
  },
  replace: {
    takes: 'string, string, string, string?',
    returns: 'string',
    patternAt: [1, 3],
    compile(compiler, [input, pattern, replacement, flags]) {
      const [text, template] = [compiler.string(input), compiler.string(replacement)];
      const regExp = compilePattern(compiler, pattern, flags, 'g');
      return (node, run) =>
        text(node, run).replace(regExp(node, run), toReplacement(template(node, run)));
    },
  },
  'string-join': {
    takes: 'any, string?',
    returns: 'string',
    compile(compiler, [items, separator = literal('')]) {
      const { nav } = compiler;
      const [evaluate, between] = [compiler.value(items), compiler.string(separator)];
      return (node, run) => {
        const value = evaluate(node, run);
        if (typeof value !== 'object') return toText(nav, value);
        return value.map(nav.text).join(between(node, run));
      };
    },
  },
};
