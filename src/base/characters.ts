export const enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  FormFeed = 0x0c,
  CarriageReturn = 0x0d,
  Space = 0x20,
  Exclamation = 0x21,
  Quote = 0x22,
  Hash = 0x23,
  Ampersand = 0x26,
  Apostrophe = 0x27,
  Hyphen = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Nine = 0x39,
  Colon = 0x3a,
  Semicolon = 0x3b,
  LessThan = 0x3c,
  Equals = 0x3d,
  GreaterThan = 0x3e,
  Question = 0x3f,
  UpperA = 0x41,
  UpperZ = 0x5a,
  LeftBracket = 0x5b,
  RightBracket = 0x5d,
  Underscore = 0x5f,
  LowerA = 0x61,
  LowerF = 0x66,
  LowerX = 0x78,
  LowerZ = 0x7a,
  ByteOrderMark = 0xfeff,
}

/** Set in a lower-case ASCII letter and clear in its capital. */
export const CASE_BIT = 0x20;

/** White space in HTML and CSS. */
export function isASCIIWhitespace(code: number): boolean {
  return isXMLWhitespace(code) || code === Char.FormFeed;
}

/** White space in XML and XPath. */
export function isXMLWhitespace(code: number): boolean {
  return (
    code === Char.Space ||
    code === Char.LineFeed ||
    code === Char.Tab ||
    code === Char.CarriageReturn
  );
}

export function isASCIILetter(code: number): boolean {
  const lower = code | CASE_BIT;
  return lower >= Char.LowerA && lower <= Char.LowerZ;
}

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

/** The value of a hexadecimal digit, or -1. */
export function hexValue(code: number): number {
  if (isDigit(code)) return code - Char.Zero;
  const lower = code | CASE_BIT;
  return lower >= Char.LowerA && lower <= Char.LowerF ? lower - Char.LowerA + 10 : -1;
}

/** A code point as messages name it: `U+000B`. */
export function unicodeLabel(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}
