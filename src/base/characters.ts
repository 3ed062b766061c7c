export const enum Char {
  Null = 0x00,
  Tab = 0x09,
  LineFeed = 0x0a,
  FormFeed = 0x0c,
  CarriageReturn = 0x0d,
  Space = 0x20,
  Exclamation = 0x21,
  Quote = 0x22,
  Hash = 0x23,
  Dollar = 0x24,
  Percent = 0x25,
  Ampersand = 0x26,
  Apostrophe = 0x27,
  LeftParen = 0x28,
  RightParen = 0x29,
  Asterisk = 0x2a,
  Plus = 0x2b,
  Comma = 0x2c,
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
  At = 0x40,
  UpperA = 0x41,
  UpperX = 0x58,
  UpperZ = 0x5a,
  LeftBracket = 0x5b,
  Backslash = 0x5c,
  RightBracket = 0x5d,
  Underscore = 0x5f,
  Backtick = 0x60,
  LowerA = 0x61,
  LowerF = 0x66,
  LowerX = 0x78,
  LowerZ = 0x7a,
  Pipe = 0x7c,
  Tilde = 0x7e,
  NoBreakSpace = 0xa0,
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
