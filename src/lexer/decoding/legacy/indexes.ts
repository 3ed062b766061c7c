// The standard's indexes, from a pointer to a code point. Each is filled as pointers are met.
import { BIG5_ADDITIONS } from './big5.generated.js';
import { REPLACEMENT } from './steps.js';

export type Index = (pointer: number) => number;

interface IndexSource {
  label: string;
  size: number;
  /** The bytes that stand for a pointer in the encoding `label`. */
  bytes(pointer: number): number[];
  /** Whether the index has private-use characters. ICU has them in more places. */
  privateUse?: boolean;
  /** Enters what the platform has wrong or lacks. */
  correct?(table: Int32Array, index: Index): void;
}

function platformIndex({ label, size, bytes, privateUse, correct }: IndexSource): Index {
  let table: Int32Array | undefined;
  let decoder: InstanceType<typeof TextDecoder>;
  function index(pointer: number): number {
    if (table === undefined) {
      decoder = new TextDecoder(label);
      table = new Int32Array(size);
      correct?.(table, index);
    }
    return (table[pointer] ||= ask(pointer));
  }
  function ask(pointer: number): number {
    const text = decoder.decode(Uint8Array.from(bytes(pointer)));
    const isPrivate = text >= '\ue000' && text < '\uf900';
    return text.length === 1 && (privateUse || !isPrivate) ? text.charCodeAt(0) : REPLACEMENT;
  }
  return index;
}

/** The lead and trail byte of a pointer, in rows of `width`. */
function pair(
  pointer: number,
  width: number,
  lead: (row: number) => number,
  trail: (cell: number) => number,
) {
  return [lead(Math.floor(pointer / width)), trail(pointer % width)];
}

const from = (first: number) => (offset: number) => first + offset;
/** Trail bytes start at 0x40, and go on from `resume` after 0x7E. */
const splitTrail = (resume: number) => (cell: number) =>
  cell < 0x3f ? 0x40 + cell : resume + cell - 0x3f;

export const jis0208 = platformIndex({
  label: 'shift_jis',
  size: 60 * 188,
  bytes: (pointer) =>
    pair(pointer, 188, (row) => row + (row < 0x1f ? 0x81 : 0xc1), splitTrail(0x80)),
  privateUse: true,
});

export const jis0212 = platformIndex({
  label: 'euc-jp',
  size: 94 * 94,
  bytes: (pointer) => [0x8f, ...pair(pointer, 94, from(0xa1), from(0xa1))],
  // ICU has IBM's extensions in the rows after the last of JIS X 0212.
  correct: (table) => table.fill(REPLACEMENT, 77 * 94),
});

export const gb18030Pairs = platformIndex({
  label: 'gb18030',
  size: 126 * 190,
  bytes: (pointer) => pair(pointer, 190, from(0x81), splitTrail(0x80)),
  privateUse: true,
});

export const GB18030_BMP_SIZE = 39_420;

export const gb18030Ranges = platformIndex({
  label: 'gb18030',
  size: GB18030_BMP_SIZE,
  bytes: (pointer) => [
    ...pair(Math.floor(pointer / 1260), 10, from(0x81), from(0x30)),
    ...pair(pointer % 1260, 10, from(0x81), from(0x30)),
  ],
  privateUse: true,
});

export const big5Index = platformIndex({
  label: 'big5',
  size: 126 * 157,
  bytes: (pointer) => pair(pointer, 157, from(0x81), splitTrail(0xa1)),
  correct(table) {
    for (const [, start, run] of BIG5_ADDITIONS.matchAll(/(\d+) (.+)/g)) {
      table.set(
        Array.from(run, (character) => character.codePointAt(0)!),
        +start,
      );
    }
  },
});

const eucKRPointer = (lead: number, trail: number): number => (lead - 0x81) * 190 + trail - 0x41;

/** Windows puts the Hangul syllables that KS X 1001 lacks, in order, into the unused byte pairs. */
function addHangul(table: Int32Array, index: Index): void {
  const present = new Set<number>();
  for (let lead = 0xb0; lead <= 0xc8; lead++) {
    for (let trail = 0xa1; trail <= 0xfe; trail++) present.add(index(eucKRPointer(lead, trail)));
  }
  let syllable = 0xac00;
  for (let lead = 0x81; lead <= 0xfe; lead++) {
    for (let trail = 0x41; trail <= (lead < 0xa1 ? 0xfe : 0xa0); trail++) {
      while (present.has(syllable)) syllable++;
      const isUsed =
        syllable <= 0xd7a3 && (trail > 0x80 || /[a-z]/i.test(String.fromCharCode(trail)));
      table[eucKRPointer(lead, trail)] = isUsed ? syllable++ : REPLACEMENT;
    }
  }
}

export const eucKRIndex = platformIndex({
  label: 'euc-kr',
  size: 126 * 190,
  bytes: (pointer) => pair(pointer, 190, from(0x81), from(0x41)),
  correct(table, index) {
    addHangul(table, index);
    table.set([0x20ac, 0xae], eucKRPointer(0xa2, 0xe6));
  },
});
