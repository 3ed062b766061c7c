import { expect, test } from 'vitest';
import { sideTable } from '../../src/base/side-table.js';

test('a side table keeps values apart and unseen, however many keys it has had', () => {
  const [table, other] = [sideTable(), sideTable()];
  const [early, late] = [{}, Object.freeze({})];
  table.set(early, 1);
  for (let i = 0; i < 500_000; i++) table.set({}, i);
  table.set(late, 2);
  expect([early, late, {}].map(table.get)).toEqual([1, 2, undefined]);
  table.set(early, 3);
  table.set(late, 4);
  expect([early, late].map(table.get)).toEqual([3, 4]);
  expect([other.get(late), Reflect.ownKeys(late)]).toEqual([undefined, []]);
});
