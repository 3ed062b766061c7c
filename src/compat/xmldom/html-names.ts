// The HTML elements that xmldom treats specially, in any case of letters. 0.8 knows fewer.

export const isVoid = (name: string, isLegacy: boolean): boolean =>
  /^(?:br|hr|img|input|link|meta)$/i.test(name) ||
  (!isLegacy && /^(?:area|base|col|embed|param|source|track|wbr)$/i.test(name));

/** Its content has no markup and no references. */
export const isRawText = (name: string, isLegacy: boolean): boolean =>
  (isLegacy ? /^script$/i : /^(?:script|style)$/i).test(name);

/** Its content has references, but no markup. */
export const isEscapableText = (name: string, isLegacy: boolean): boolean =>
  (isLegacy ? /^textarea$/i : /^(?:textarea|title)$/i).test(name);
