import { detach } from '../../base/strings.js';
import type { Expression } from '../../xpath/syntax/ast.js';
import type { Bindings } from '../../xpath/bindings.js';
import { Program } from '../../xpath/program.js';
import { checkQueryText } from '../../xpath/syntax/scanner.js';
import type { Node } from '../nodes/node.js';
import { domNavigator } from './navigator.js';
import { ResumingProgram } from './resuming-program.js';

const CAPACITY = 256;
const LONGEST_KEPT_QUERY = 4096;

export function compileForDOM(ast: Expression, text: string, bindings: Bindings): Program<Node> {
  return new Program(domNavigator(), ast, text, bindings);
}

/** Compiles queries, and keeps the latest ones. It never keeps their results. */
export function cachingCompiler(parse: (text: string, bindings: Bindings) => Expression) {
  const programs = new Map<string, Program<Node>>();
  return (text: string, bindings: Bindings): Program<Node> => {
    const known = programs.get(text);
    if (known?.bindings.agreeWith(bindings)) return known;

    checkQueryText(text);
    // The text may have been cut from a page, which the cache must not keep alive.
    const copy = detach(text);
    const program = new ResumingProgram(domNavigator(), parse(copy, bindings), copy, bindings);
    bindings.close();
    if (programs.size >= CAPACITY) programs.delete(programs.keys().next().value!);
    if (copy.length <= LONGEST_KEPT_QUERY) programs.set(copy, program);
    return program;
  };
}
