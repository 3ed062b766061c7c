/** Refuses options that are no object, and a name that would otherwise be ignored. */
export function checkOptionNames(options: unknown, names: readonly string[], owner: string): void {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`${owner} takes its options as an object, with any of ${names.join(', ')}`);
  }
  for (const name of Object.keys(options)) {
    if (names.includes(name)) continue;
    throw new TypeError(`${owner} has no option "${name}": use ${names.join(', ')}`);
  }
}

/** The built-in class of a value. Unlike `instanceof`, it holds for values of other realms. */
export const classOf = (value: unknown): string =>
  Object.prototype.toString.call(value).slice(8, -1);
