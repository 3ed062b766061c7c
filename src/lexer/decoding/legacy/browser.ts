/** Stands in for index.ts in a bundle for a browser, whose TextDecoder follows the standard. */
export const legacyDecoder = (): null => null;
