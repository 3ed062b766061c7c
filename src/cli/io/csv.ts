/** A spreadsheet runs a cell that starts with one of these, or with its full-width form. */
const FORMULA = /^\s*[-+=@－＋＝＠]/;
/** Such as `-1.5e3`, `+4 %` or `-$1,200`. */
const SIGNED_NUMBER =
  /^[-+]\p{Sc}?\.?\d(?:[.,'’\p{Zs}]?\d)*\.?(?:e[-+]?\d+)?(?:\p{Zs}?[%\p{Sc}])?$/iu;
/** Such as `-`, `--` or `+/-`, which give a formula nothing to work on. */
const ONLY_SIGNS = /^[-+=@－＋＝＠/−–— ]+$/;

const couldRun = (text: string) =>
  FORMULA.test(text) && !SIGNED_NUMBER.test(text) && !ONLY_SIGNS.test(text);

function cell(text: string): string {
  const safe = couldRun(text) ? `'${text}` : text;
  // Some spreadsheets also split on semicolons and tabs.
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** A row of one empty cell is quoted, or it would be a blank line. */
export const csvRow = (cells: string[]): string => cells.map(cell).join(',') || '""';
