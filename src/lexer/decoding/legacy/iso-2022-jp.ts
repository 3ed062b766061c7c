import { jis0208 } from './indexes.js';
import { HALFWIDTH_KATAKANA, within } from './multi-byte.js';
import { INCOMPLETE, REPLACEMENT, type Step } from './steps.js';

const ESCAPE = 0x1b;

const asciiCode = (byte: number): number =>
  byte > 0x7f || byte === 0x0e || byte === 0x0f ? REPLACEMENT : byte;

const ascii: Step = (bytes, at, output) => output.put(asciiCode(bytes[at]), 1);

const roman: Step = (bytes, at, output) => {
  const byte = bytes[at];
  return output.put(byte === 0x5c ? 0xa5 : byte === 0x7e ? 0x203e : asciiCode(byte), 1);
};

const katakana: Step = (bytes, at, output) =>
  output.put(
    within(bytes[at], 0x21, 0x5f) ? HALFWIDTH_KATAKANA + bytes[at] - 0x21 : REPLACEMENT,
    1,
  );

const kanji: Step = (bytes, at, output) => {
  if (!within(bytes[at], 0x21, 0x7e)) return output.put(REPLACEMENT, 1);
  if (at + 1 === bytes.length) return INCOMPLETE;
  const trail = bytes[at + 1];
  if (!within(trail, 0x21, 0x7e)) return output.put(REPLACEMENT, trail === ESCAPE ? 1 : 2);
  return output.put(jis0208((bytes[at] - 0x21) * 94 + trail - 0x21), 2);
};

/** The character sets, by the two bytes that follow an escape. */
const SETS: Record<string, Step | undefined> = {
  '(B': ascii,
  '(J': roman,
  '(I': katakana,
  '$@': kanji,
  $B: kanji,
};

/** A step that remembers which character set the last escape chose. */
export function iso2022JP(): Step {
  let set = ascii;
  let afterEscape = false;
  return (bytes, at, output) => {
    if (bytes[at] !== ESCAPE) {
      afterEscape = false;
      return set(bytes, at, output);
    }
    if (at + 2 >= bytes.length) return INCOMPLETE;
    const chosen = SETS[String.fromCharCode(bytes[at + 1], bytes[at + 2])];
    // Two escapes in a row are an error, since they could hide text from a filter.
    if (chosen === undefined || afterEscape) output.put(REPLACEMENT, 0);
    afterEscape = chosen !== undefined;
    set = chosen ?? set;
    return afterEscape ? 3 : 1;
  };
}
