import { characterEntities } from 'character-entities';
import { characterEntitiesLegacy } from 'character-entities-legacy';
import { expect, test } from 'vitest';
import { legacyReference, namedReference } from '../../../src/lexer/references/named.js';

const names = Object.keys(characterEntities);
const spellings = names.flatMap((name) => [
  name,
  name.toLowerCase(),
  name.toUpperCase(),
  `n${name}`,
  `Not${name}`,
]);

const found = (lookUp) =>
  Object.fromEntries(spellings.map((name) => [name, lookUp(name)]).filter(([, text]) => text));

test('every name of the standard has its text, and no other form of it has any', () => {
  expect(found(namedReference)).toEqual(characterEntities);
});

test('only the old names work without a semicolon', () => {
  const expected = characterEntitiesLegacy.map((name) => [name, characterEntities[name]]);
  expect(found(legacyReference)).toEqual(Object.fromEntries(expected));
});
