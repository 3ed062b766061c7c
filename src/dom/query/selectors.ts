// The standard's ways to find elements, which take only what a browser takes.

import { parseSelector, parseSelectorTest } from '../../css/parser.js';
import { Bindings } from '../../xpath/bindings.js';
import { along, ANY_NAME, literal } from '../../xpath/syntax/build.js';
import type { Program } from '../../xpath/program.js';
import type { Node } from '../nodes/node.js';
import { toDOMString } from '../nodes/webidl.js';
import { cachingCompiler } from './compile.js';
import { asStandardError } from './errors.js';

function standardCompiler(parse: Parameters<typeof cachingCompiler>[0]) {
  const compile = cachingCompiler(parse);
  return (selector: string): Program<Node> => {
    try {
      return compile(toDOMString(selector), new Bindings(undefined, undefined, true));
    } catch (error) {
      throw asStandardError(error, 'css');
    }
  };
}

/** For `querySelector` and `querySelectorAll`. */
export const compileSelection = standardCompiler(parseSelector);

/** For `matches`. */
export const compileTest = standardCompiler(parseSelectorTest);

/** For `closest`. */
export const compileNearest = standardCompiler((text, bindings) =>
  along('ancestor-or-self', ANY_NAME, [parseSelectorTest(text, bindings), literal(1)]),
);
