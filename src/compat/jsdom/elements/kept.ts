import type { Members } from '../../../dom/html/member.js';
import { elementState } from '../state.js';
import { each } from '../webidl.js';

/** Properties that act on nothing, and give back what they were last given. */
export function kept(names: string, initial: number | boolean): Members {
  const convert = typeof initial === 'number' ? (value: unknown) => Number(value) || 0 : Boolean;
  return each(names, (name) => ({
    get: (element) => elementState(element).kept?.[name] ?? initial,
    set: (element, value) => ((elementState(element).kept ??= {})[name] = convert(value)),
  }));
}

export function constant(names: string, value: unknown): Members {
  return each(names, () => () => value);
}
