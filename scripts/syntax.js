// What the two scripts that shorten names need to read source.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { parseAst } from 'rollup/parseAst';

/** Matches a path from src that is part of the core. */
export const CORE = /^(?:base|lexer|xpath|css|dom|parser)\b/;

export function filesIn(folder, pattern) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => pattern.test(file));
  return files.sort().map((file) => join(folder, file));
}

export const namesOf = (code, pattern) => [...code.matchAll(pattern)].map((match) => match[1]);

export const parseTypeScript = (source) => parseAst(transformSync(source, { loader: 'ts' }).code);

export function walk(node, visit) {
  if (node.type) visit(node);
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') walk(child, visit);
  }
}

/** The name of the property that a node reads, writes or defines, if it spells one out. */
export const propertyOf = (node) => !node.computed && (node.property ?? node.key)?.name;
