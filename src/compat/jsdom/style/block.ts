// A block of declarations, in which a shorthand stays whole until one of its parts is changed.
import {
  parseDeclarations,
  type Declaration,
  type Declarations,
} from '../../../dom/html/declarations.js';
import { joinParts, partOf, partsOf, SHORTHANDS } from './shorthands.js';
import { hasVariable, specifiedValue } from './values.js';

/** Drops the declarations that are known to be invalid, before they can replace earlier ones. */
export const parseBlock = (text: string): Declarations => parseDeclarations(text, specifiedValue);

/** The name of the declaration that decides a longhand. */
function deciding(block: Declarations, part: string): string | undefined {
  let winner: string | undefined;
  for (const [name, { important }] of block) {
    if (!partsOf(name).includes(part)) continue;
    if (important || winner === undefined || !block.get(winner)!.important) winner = name;
  }
  return winner;
}

/** Null for the part of a shorthand that has a variable, which only an element can resolve. */
function valueOfPart(block: Declarations, name: string, part: string): string | null {
  const { value } = block.get(name)!;
  return name !== part && hasVariable(value) ? null : partOf(name, value, part);
}

export function readProperty(block: Declarations, name: string): Declaration | undefined {
  const parts = partsOf(name);
  const sources = parts.map((part) => deciding(block, part));
  if (sources.includes(undefined)) return undefined;
  if (sources.every((source) => source === name)) return block.get(name);
  const values = parts.map((part, index) => valueOfPart(block, sources[index]!, part) ?? '');
  const important = sources.every((source) => block.get(source!)!.important);
  return { value: SHORTHANDS.has(name) ? joinParts(name, values) : values[0], important };
}

/** A copy in which `name` has a new declaration, or none. */
export function withProperty(block: Declarations, name: string, now?: Declaration): Declarations {
  const changed = partsOf(name);
  const copy: Declarations = new Map();
  let isPlaced = false;
  for (const [other, declaration] of block) {
    const parts = partsOf(other);
    const staying = parts.filter((part) => !changed.includes(part));
    if (other === name && now) copy.set(name, now);
    else if (staying.length === parts.length) copy.set(other, declaration);
    if (other === name || staying.length === parts.length || staying.length === 0) continue;

    const { important } = declaration;
    const values = parts.map((part) => valueOfPart(block, other, part));
    if (values.includes(null)) {
      // What cannot be taken apart is overridden, by what will now come after it.
      copy.set(other, declaration).delete(name);
    } else if (
      SHORTHANDS.get(other)!.isBox &&
      parts.includes(name) &&
      now?.important === important
    ) {
      const sides = values.with(parts.indexOf(name), now.value) as string[];
      copy.set(other, { value: joinParts(other, sides), important });
      isPlaced = true;
    } else {
      for (const part of staying.filter((each) => deciding(block, each) === other)) {
        copy.set(part, { value: values[parts.indexOf(part)]!, important });
      }
    }
  }
  return now && !isPlaced ? copy.set(name, now) : copy;
}
