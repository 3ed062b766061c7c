import { isAbsolute, sep } from 'node:path';
import type { Invocation } from '../invocation.js';

export const STANDARD_INPUT = '-';

export const displayName = (file: string): string => (file === STANDARD_INPUT ? '<stdin>' : file);

/** Not `resolve`, which takes `link/..` for the folder that holds the link. The system knows better. */
export const pathOf = ({ io }: Invocation, file: string): string =>
  isAbsolute(file) ? file : io.cwd + sep + file;
