// A whole short program: `node start.js LIBRARY BUILD PAGE` prints the page's number of links.
import { readFileSync } from 'node:fs';
import { LIBRARIES } from './libraries.js';

const [name, build, page] = process.argv.slice(2);
const { parseHTML, select } = await LIBRARIES[name](build);
process.stdout.write(`${select(parseHTML(readFileSync(page, 'utf8')), 'a[href]').length}`);
