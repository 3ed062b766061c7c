// Entities that would expand to three billion characters must be refused quickly, in a small heap.
import { isolate } from './isolate.js';
import { duration, table } from './markdown.js';

const HEAP_MB = 256;
const LEVELS = 9;

const PLACES = {
  text: ['lol', `<a>&e${LEVELS};</a>`],
  'an attribute': ['lol', `<a b="&e${LEVELS};"/>`],
  elements: ['<b/>', `<a>&e${LEVELS};</a>`],
};

export async function measureRefusal({ place, build }) {
  const { parseXML } = await import(`${build}/index.js`);
  const [innermost, root] = PLACES[place];
  const entities = Array.from(
    { length: LEVELS },
    (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`,
  );
  const start = performance.now();
  try {
    parseXML(`<!DOCTYPE a [<!ENTITY e0 "${innermost}">${entities.join('')}]>${root}`);
    return { failure: 'not refused' };
  } catch (error) {
    if (error.name !== 'LimitError') throw error;
    return { seconds: (performance.now() - start) / 1000, limit: error.limit };
  }
}

export async function laughs(settings) {
  const lines = [];
  for (const place of Object.keys(PLACES)) {
    const limits = { heapMB: HEAP_MB, seconds: 15 };
    const { seconds, limit, failure } = await isolate(
      import.meta.url,
      'measureRefusal',
      { ...settings, place },
      limits,
    );
    lines.push([place, failure ?? `\`${limit}\``, seconds && duration(seconds)]);
  }
  return table([`a billion laughs, ${HEAP_MB} MB heap`, 'limit', 'refused in'], lines);
}
