// ryoba/xmldom beside both versions of xmldom, at what their users do.
import { figure, table } from './markdown.js';
import { median, secondsOf } from './measure.js';

const row = (id) => `<w:p w:rsid="00${id}"><w:pPr><w:jc w:val="both"/></w:pPr>
  <w:r><w:rPr><w:b/></w:rPr><w:t xml:space="preserve">Saws &amp; planes, part ${id} </w:t></w:r></w:p>`;

/** Reads every child and attribute by index. */
function visit(node) {
  let total = node.nodeName.length;
  for (let i = 0; i < node.attributes?.length; i++) total += node.attributes[i].value.length;
  for (let i = 0; i < node.childNodes?.length; i++) total += visit(node.childNodes[i]);
  return total;
}

/** Each task includes the parse, since Ryoba makes lists and attribute nodes only when asked. */
const TASKS = {
  parse: (document) => document.documentElement.tagName,
  'parse, and read every node': visit,
  'parse, edit and write'(document) {
    for (const text of Array.from(document.getElementsByTagName('w:t'))) {
      text.setAttribute('seen', '1');
      text.parentNode.appendChild(document.createElement('mark'));
    }
    return document.toString();
  },
};

export async function xmldom({ build, quick }) {
  const ours = await import(`${build}/xmldom.js`);
  const libraries = [ours, await import('@xmldom/xmldom'), await import('xmldom-0.8')];
  const rows = Array.from({ length: quick ? 1000 : 10_000 }, (_, id) => row(id));
  const source = `<w:body xmlns:w="urn:words">${rows.join('\n')}</w:body>`;
  const lines = Object.entries(TASKS).map(([name, task]) => {
    const times = libraries.map(() => []);
    const answers = new Set();
    for (let round = 0; round < (quick ? 5 : 7); round++) {
      for (const [index, { DOMParser }] of libraries.entries()) {
        const work = () => answers.add(task(new DOMParser().parseFromString(source, 'text/xml')));
        times[index].push(secondsOf(work));
      }
    }
    if (answers.size !== 1) throw new Error(`The libraries disagree on "${name}"`);
    const [mine, ...theirs] = times.map(median);
    const ratios = theirs.map((seconds) => `${figure(seconds / mine)}×`);
    return [name, `${figure(source.length / 1e6 / mine)} MB/s`, ...ratios];
  });
  return table(['task', '`ryoba/xmldom`', 'against xmldom 0.9', 'against xmldom 0.8'], lines);
}
