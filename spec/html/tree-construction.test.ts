import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseHTML, parseHTMLFragment } from '../../src/index.js';
import { html5libTree } from '../../test/support/html5lib-tree.js';
import { sharedFiles } from '../support/shared.js';

const NAMESPACES = {
  svg: 'http://www.w3.org/2000/svg',
  math: 'http://www.w3.org/1998/Math/MathML',
  html: 'http://www.w3.org/1999/xhtml',
};

/** The suite is older than HTML's processing instructions, and expects comments for these. */
const PROCESSING_INSTRUCTIONS = new Map([
  ['<?', ''],
  ['<?COMMENT?>', '| <?COMMENT >\n'],
  ['<?COM--MENT?>', '| <?COM--MENT >\n'],
  [
    '<?import namespace="foo" implementation="#bar">',
    '| <?import namespace="foo" implementation="#bar">\n',
  ],
]);

function readCases(path) {
  const blocks = `\n${readFileSync(path, 'utf8')}`.split('\n#data\n').slice(1);
  return blocks.flatMap((block) => {
    const [, data, middle, tree] = /^([^]*?)\n?#errors\n([^]*?)#document\n([^]*?)\n*$/.exec(block);
    const instruction = PROCESSING_INSTRUCTIONS.get(data);
    const expected = instruction === undefined ? tree : tree.replace(/^.*\n/, instruction);
    const context = /#document-fragment\n(.*)/.exec(middle)?.[1];
    return [false, true]
      .filter((scripting) => !middle.includes(scripting ? '#script-off' : '#script-on'))
      .map((scripting) => ({ data, context, scripting, expected }));
  });
}

function parse({ data, context, scripting }, options) {
  if (context === undefined) return parseHTML(data, { scripting, ...options });
  const [name, designator = 'html'] = context.split(' ').reverse();
  const element = parseHTML('<!DOCTYPE html>').createElementNS(NAMESPACES[designator], name);
  return parseHTMLFragment(data, { scripting, context: element, ...options });
}

for (const { name, path } of sharedFiles('suites/html5lib', 'tree-construction')) {
  if (!name.endsWith('.dat')) continue;
  const cases = readCases(path);

  test(`${name}: ${cases.length} cases, with and without errors and locations`, () => {
    for (const item of cases) {
      const label = `${JSON.stringify(item.data)} in ${item.context ?? 'a document'}`;
      expect.soft(html5libTree(parse(item, {})), label).toBe(item.expected);
      expect
        .soft(html5libTree(parse(item, { locations: true, onError() {} })), label)
        .toBe(item.expected);
    }
  });
}
