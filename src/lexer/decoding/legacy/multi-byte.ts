// One step of each of the standard's stateless multi-byte decoders, for a byte above 0x7F.
import {
  big5Index,
  eucKRIndex,
  GB18030_BMP_SIZE,
  gb18030Pairs,
  gb18030Ranges,
  jis0208,
  jis0212,
} from './indexes.js';
import { INCOMPLETE, REPLACEMENT, type Output, type Step } from './steps.js';

export const HALFWIDTH_KATAKANA = 0xff61;
const GB18030_ASTRAL_START = 189_000;

/** The pointers of Big5 that stand for a letter and a combining mark. */
const BIG5_COMBINATIONS: Record<number, [number, number] | undefined> = {
  1133: [0xca, 0x304],
  1135: [0xca, 0x30c],
  1164: [0xea, 0x304],
  1166: [0xea, 0x30c],
};

export const within = (byte: number, low: number, high: number): boolean =>
  byte >= low && byte <= high;

/** After an error, a last byte that is ASCII is read again, so that no markup is swallowed. */
function finish(output: Output, code: number, lastByte: number, length = 2): number {
  return output.put(code, code === REPLACEMENT && lastByte < 0x80 ? length - 1 : length);
}

/** The place of a trail byte among 0x40 to 0x7E and then `resume` to `highest`, or -1. */
function cellOf(trail: number, resume: number, highest: number): number {
  if (within(trail, 0x40, 0x7e)) return trail - 0x40;
  return within(trail, resume, highest) ? trail - resume + 0x3f : -1;
}

export const eucKR: Step = (bytes, at, output) => {
  const lead = bytes[at];
  if (!within(lead, 0x81, 0xfe)) return output.put(REPLACEMENT, 1);
  if (at + 1 === bytes.length) return INCOMPLETE;
  const trail = bytes[at + 1];
  const pointer = (lead - 0x81) * 190 + trail - 0x41;
  return finish(output, within(trail, 0x41, 0xfe) ? eucKRIndex(pointer) : REPLACEMENT, trail);
};

export const big5: Step = (bytes, at, output) => {
  const lead = bytes[at];
  if (!within(lead, 0x81, 0xfe)) return output.put(REPLACEMENT, 1);
  if (at + 1 === bytes.length) return INCOMPLETE;
  const cell = cellOf(bytes[at + 1], 0xa1, 0xfe);
  if (cell < 0) return finish(output, REPLACEMENT, bytes[at + 1]);
  const pointer = (lead - 0x81) * 157 + cell;
  const combination = lead === 0x88 && BIG5_COMBINATIONS[pointer];
  if (combination) return output.put(combination[0], 1) + output.put(combination[1], 1);
  return finish(output, big5Index(pointer), bytes[at + 1]);
};

export const shiftJIS: Step = (bytes, at, output) => {
  const lead = bytes[at];
  if (lead === 0x80) return output.put(lead, 1);
  if (within(lead, 0xa1, 0xdf)) return output.put(HALFWIDTH_KATAKANA + lead - 0xa1, 1);
  if (lead === 0xa0 || lead > 0xfc) return output.put(REPLACEMENT, 1);
  if (at + 1 === bytes.length) return INCOMPLETE;
  const cell = cellOf(bytes[at + 1], 0x80, 0xfc);
  const row = lead - (lead < 0xa0 ? 0x81 : 0xc1);
  return finish(output, cell < 0 ? REPLACEMENT : jis0208(row * 188 + cell), bytes[at + 1]);
};

export const eucJP: Step = (bytes, at, output) => {
  const first = bytes[at];
  if (first !== 0x8e && first !== 0x8f && !within(first, 0xa1, 0xfe))
    return output.put(REPLACEMENT, 1);
  const length = first === 0x8f && within(bytes[at + 1], 0xa1, 0xfe) ? 3 : 2;
  if (at + length > bytes.length) return INCOMPLETE;
  const lead = bytes[at + length - 2];
  const trail = bytes[at + length - 1];
  if (lead === 0x8e && within(trail, 0xa1, 0xdf))
    return output.put(HALFWIDTH_KATAKANA + trail - 0xa1, 2);
  if (lead < 0xa1 || !within(trail, 0xa1, 0xfe)) return finish(output, REPLACEMENT, trail, length);
  return output.put((length === 3 ? jis0212 : jis0208)((lead - 0xa1) * 94 + trail - 0xa1), length);
};

export const gb18030: Step = (bytes, at, output) => {
  const lead = bytes[at];
  if (!within(lead, 0x81, 0xfe)) return output.put(lead === 0x80 ? 0x20ac : REPLACEMENT, 1);
  if (at + 1 === bytes.length) return INCOMPLETE;
  if (within(bytes[at + 1], 0x30, 0x39)) return gb18030FourBytes(bytes, at, output);
  const cell = cellOf(bytes[at + 1], 0x80, 0xfe);
  const code = cell < 0 ? REPLACEMENT : gb18030Pairs((lead - 0x81) * 190 + cell);
  return finish(output, code, bytes[at + 1]);
};

const gb18030FourBytes: Step = (bytes, at, output) => {
  if (at + 2 === bytes.length) return INCOMPLETE;
  if (!within(bytes[at + 2], 0x81, 0xfe)) return output.put(REPLACEMENT, 1);
  if (at + 3 === bytes.length) return INCOMPLETE;
  if (!within(bytes[at + 3], 0x30, 0x39)) return output.put(REPLACEMENT, 1);
  const half = (index: number): number => (bytes[index] - 0x81) * 10 + bytes[index + 1] - 0x30;
  const pointer = half(at) * 1260 + half(at + 2);
  if (pointer < GB18030_BMP_SIZE) return output.put(gb18030Ranges(pointer), 4);
  const code = 0x10000 + pointer - GB18030_ASTRAL_START;
  return output.put(within(code, 0x10000, 0x10ffff) ? code : REPLACEMENT, 4);
};
