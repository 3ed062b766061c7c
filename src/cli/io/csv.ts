/** A spreadsheet runs a cell that starts with one of these, or with its full-width form. */
const FORMULA = /^\s*[-+=@－＋＝＠]/;
const SIGNED_NUMBER = /^[-+](?:\d[\d.,]*|\.\d+)(?:e[-+]?\d+)?%?$/i;

function cell(text: string): string {
  const safe = FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
  // Some spreadsheets also split on semicolons and tabs.
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** A row of one empty cell is quoted, or it would be a blank line. */
export const csvRow = (cells: string[]): string => cells.map(cell).join(',') || '""';
