import type { Invocation } from '../invocation.js';
import type { OptionName } from '../options.js';

export const enum Status {
  Success = 0,
  /** The command worked, and the answer is no: no match, a markup error, a difference. */
  Negative = 1,
  Failure = 2,
}

export interface Command {
  /** The names of the arguments that must come before the files. */
  operands: readonly string[];
  /** Whether any number of files may follow. */
  takesFiles: boolean;
  summary: string;
  details?: string;
  /** The arguments of a typical use. */
  example: string;
  options: readonly OptionName[];
  /** The heap that it needs, as a multiple of the input's tree. 1 by default. */
  weight?: number;
  run(invocation: Invocation, ...operands: string[]): Promise<Status>;
}
