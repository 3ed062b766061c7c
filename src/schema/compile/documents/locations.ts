const SCHEME = /^[a-z][-+.a-z\d]+:/i;

/** A location as `resolve` is given it. A base that is only a path gives a path. */
export function locationFrom(base: string | null, location: string): string {
  try {
    return new URL(location, base !== null && SCHEME.test(base) ? base : undefined).href;
  } catch {
    if (SCHEME.test(location) || SCHEME.test(base ?? '')) return location;
  }
  if (location === '') return base ?? '';
  const folder = /^(?:[a-z]:)?[/\\]/i.test(location)
    ? []
    : (base ?? '').split(/[/\\]/).slice(0, -1);
  const segments: string[] = [];
  for (const segment of [...folder, ...location.split(/[/\\]/)]) {
    const last = segments.at(-1);
    if (segment === '..' && last && last !== '..') segments.pop();
    else if (segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}
