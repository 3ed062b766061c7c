// Finds what a misspelt name or code was meant to be. A document may have a fault in each of a
// million codes from a list of thousands, so a comparison stops as soon as it cannot win.

const LONGEST_WORD = 100;

const rows = [0, 1, 2].map(() => new Uint8Array(LONGEST_WORD + 4));

/** The edits between two words, or more than `most`. Swapping two neighbours counts as one. */
function distanceWithin(a: string, b: string, most: number): number {
  let start = 0;
  while (start < a.length && a.charCodeAt(start) === b.charCodeAt(start)) start++;
  let [before, last, row] = rows;
  for (let j = start; j <= b.length; j++) last[j] = j - start;
  for (let i = start; i < a.length; i++) {
    let least = (row[start] = i + 1 - start);
    for (let j = start; j < b.length; j++) {
      let edits = Math.min(last[j + 1] + 1, row[j] + 1, last[j] + (a[i] === b[j] ? 0 : 1));
      if (i > start && j > start && a[i] === b[j - 1] && a[i - 1] === b[j]) {
        edits = Math.min(edits, before[j - 1] + 1);
      }
      least = Math.min(least, (row[j + 1] = edits));
    }
    if (least > most) return least;
    const spare = before;
    before = last;
    last = row;
    row = spare;
  }
  return last[b.length];
}

/** The known word that is nearest, whatever its case, if it has at most one slip in three letters. */
export function nearest(word: string, known: Iterable<string>): string | null {
  const lower = word.toLowerCase();
  if (lower.length > LONGEST_WORD) return null;
  let found: string | null = null;
  let most = Math.min(Math.floor(lower.length / 3), 3);
  for (const candidate of known) {
    if (candidate === word) return candidate;
    if (Math.abs(candidate.length - lower.length) > most) continue;
    const distance = distanceWithin(lower, candidate.toLowerCase(), most);
    if (distance <= most) [found, most] = [candidate, distance - 1];
  }
  return found;
}
