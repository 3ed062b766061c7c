import { readFileSync, realpathSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Invocation } from '../invocation.js';
import { pathOf } from './files.js';
import { describeError } from './messages.js';

/** The default export of a JavaScript module, or the content of any other file as JSON. */
export async function loadUserFile(invocation: Invocation, file: string): Promise<unknown> {
  try {
    const path = realpathSync.native(pathOf(invocation, file));
    const bytes = readFileSync(path);
    if (/\.[cm]?[jt]s$/i.test(file)) return (await import(pathToFileURL(path).href)).default;
    const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]] ?? 'utf-8';
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch (error) {
    throw new Error(describeError(error, file));
  }
}
