/** Refuses options that are no object, and a name that would otherwise be ignored. */
export function checkOptionNames(options: unknown, names: readonly string[], owner: string): void {
  const known = names.join(', ');
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`${owner} takes its options as an object, with any of ${known}`);
  }
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new TypeError(`${owner} has no option "${unknown}": use ${known}`);
}
