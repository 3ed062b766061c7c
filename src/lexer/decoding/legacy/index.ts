import type { Decoder } from '../decoder.js';

export function legacyDecoder(_encoding: string): Decoder | null {
  return null;
}
