import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ChunkedList } from '../../../src/dom/collections/chunked-list.js';

test('a chunked list behaves as an array, while chunks fill up and run empty', () => {
  const edit = fc.record({
    kind: fc.constantFrom('before', 'after', 'delete'),
    place: fc.nat(),
    times: fc.integer({ min: 1, max: 700 }),
  });
  const property = fc.property(fc.nat(1000), fc.array(edit), (size, edits) => {
    const model = Array.from({ length: size }, (_, index) => index);
    const list = new ChunkedList([...model]);
    let fresh = size;
    for (const { kind, place, times } of edits) {
      for (let turn = 0; turn < times; turn++) {
        const index = model.length && place % model.length;
        const probe = (place + turn * 37) % (model.length + 1);
        expect(list.at(probe)).toBe(model[probe]);
        if (kind === 'delete') {
          list.delete(model.splice(index, 1)[0]);
        } else {
          list.insert(fresh, kind, model[index] ?? null);
          model.splice(kind === 'after' ? index + 1 : index, 0, fresh++);
        }
      }
      expect(Array.from({ length: list.length }, (_, index) => list.at(index))).toEqual(model);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});
