/** Three significant digits, with thousands parted. */
export const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

export function duration(seconds) {
  if (seconds >= 1) return `${figure(seconds)} s`;
  return seconds >= 1e-3 ? `${figure(seconds * 1e3)} ms` : `${figure(seconds * 1e6)} µs`;
}

export const size = (bytes) =>
  bytes >= 1e6 ? `${figure(bytes / 1e6)} MB` : `${figure(bytes / 1e3)} kB`;

export function table(header, rows) {
  const cells = [header, ...rows].map((row) =>
    header.map((_, i) => (row[i] ?? '').replaceAll('|', '\\|')),
  );
  const widths = header.map((_, i) => Math.max(3, ...cells.map((row) => row[i].length)));
  cells.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return cells
    .map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`)
    .join('\n');
}

/** The page with `content` between `<!-- name -->` and `<!-- /name -->`. */
export function replaceSection(page, name, content) {
  const section = new RegExp(`(<!-- ${name} -->)[\\s\\S]*?(<!-- /${name} -->)`);
  if (!section.test(page)) throw new Error(`The page has no markers for "${name}"`);
  return page.replace(section, (_, start, end) => `${start}\n\n${content}\n\n${end}`);
}
