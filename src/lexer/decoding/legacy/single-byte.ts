import type { Decoder } from '../decoder.js';
import { unitsToString } from './steps.js';

const UNDEFINED = '\ufffd\ufffd\ufffd\ufffd';

/** By encoding, the characters from each byte on that ICU has wrong or lacks. */
const CORRECTIONS: Record<string, Record<number, string>> = {
  'KOI8-U': { 0xae: 'ў', 0xbe: 'Ў' },
  'windows-874': { 0xdb: UNDEFINED, 0xfc: UNDEFINED },
  'windows-1253': { 0xaa: '\ufffd' },
  'windows-1255': { 0xca: '\u05ba' },
  'ISO-8859-16': {
    0xa1: 'ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸż',
    0xc0: 'ÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚß',
    0xe0: 'àáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ',
  },
};

const tables = new Map<string, Uint16Array>();

function createTable(encoding: string): Uint16Array {
  const table = Uint16Array.from({ length: 256 }, (_, byte) => byte);
  const patch = (start: number, text: string): void => {
    for (let i = 0; i < text.length; i++) table[start + i] = text.charCodeAt(i);
  };
  if (encoding === 'x-user-defined')
    return table.map((byte) => (byte < 0x80 ? byte : 0xf700 + byte));
  if (encoding !== 'ISO-8859-16') {
    // Unless it is asked to stream, Node reads windows-1252 as Latin-1.
    const highBytes = Uint8Array.from(table.subarray(0x80));
    patch(0x80, new TextDecoder(encoding).decode(highBytes, { stream: true }));
  }
  for (const [start, text] of Object.entries(CORRECTIONS[encoding] ?? {})) patch(+start, text);
  return table;
}

export function singleByteDecoder(encoding: string): Decoder {
  const table = tables.get(encoding) ?? createTable(encoding);
  tables.set(encoding, table);
  return (bytes) => {
    const units = new Uint16Array(bytes.length);
    for (let i = 0; i < bytes.length; i++) units[i] = table[bytes[i]];
    return unitsToString(units);
  };
}
