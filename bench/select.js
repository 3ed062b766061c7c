// Selects from generated files that are far larger than the heap.
import { closeSync, createReadStream, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isolate } from './isolate.js';
import { figure, size, table } from './markdown.js';

const HEAP_MB = 64;
const QUERY = '//book[price > 90]';

const book = (id, price) => `<book id="b${id}" lang="en">
  <title>Volume ${id} of the collected works</title>
  <author><name>Author ${id % 977}</name></author>
  <price currency="EUR">${price}</price>
  <summary>${'A long &amp; winding tale, told in <em>many</em> parts. '.repeat(3)}</summary>
</book>\n`;

/** Writes a catalogue of about that many bytes. Gives the number of books that the query matches. */
function writeCatalogue(path, bytes) {
  const file = openSync(path, 'w');
  let written = writeSync(file, '<catalogue>\n');
  let matches = 0;
  for (let id = 0; written < bytes;) {
    let batch = '';
    for (let price = 0; price < 100; price++) {
      batch += book(id++, price);
      if (price > 90) matches++;
    }
    written += writeSync(file, batch);
  }
  writeSync(file, '</catalogue>\n');
  closeSync(file);
  return matches;
}

export async function measureSelect({ path, build }) {
  const { select } = await import(`${build}/stream.js`);
  // Sampled, since the system's own peak starts at the size of the parent process.
  let peak = 0;
  const sampler = setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 20);
  const start = performance.now();
  let matches = 0;
  for await (const element of select(createReadStream(path), QUERY)) {
    if (element.atCss('title').textContent.startsWith('Volume')) matches++;
  }
  const seconds = (performance.now() - start) / 1000;
  clearInterval(sampler);
  return { matches, seconds, peak };
}

async function measureFile(bytes, settings) {
  console.error(`select: ${size(bytes)}`);
  const folder = mkdtempSync(join(tmpdir(), 'ryoba-bench-'));
  try {
    const path = join(folder, 'catalogue.xml');
    const expected = writeCatalogue(path, bytes);
    const result = await isolate(
      import.meta.url,
      'measureSelect',
      { ...settings, path },
      { heapMB: HEAP_MB },
    );
    if (result.failure || result.matches === expected) return result;
    return { failure: `${result.matches} matches, not ${expected}` };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function select(settings) {
  const lines = [];
  for (const bytes of settings.quick ? [1e7, 1e8] : [1e8, 1e9]) {
    const { failure, matches, seconds, peak } = await measureFile(bytes, settings);
    const cells = failure
      ? [failure, '', '']
      : [matches.toLocaleString('en'), `${figure(bytes / 1e6 / seconds)} MB/s`, size(peak)];
    lines.push([size(bytes), ...cells]);
  }
  return table(
    [`\`${QUERY}\`, ${HEAP_MB} MB heap`, 'matches', 'speed', 'peak memory of the process'],
    lines,
  );
}
