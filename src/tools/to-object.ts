import { checkOptionNames } from '../base/options.js';
import { isElement, isText } from '../dom/algorithms/walk.js';
import type { Document, DocumentFragment, Element, Node } from '../index.js';
import { assertParent, contentOf, keepsSpace } from './nodes.js';
import { kindOf, lineageOf, qualifiedName } from './nodes.js';

/** Options of `toObject`. */
export interface ObjectOptions<Value = string> {
  /** Names of elements that are arrays even when there is one. `true` means all below the root. */
  arrays?: readonly string[] | boolean;
  /** Writes `first-name`, `first_name` and `FirstName` as `firstName`. */
  camelCase?: boolean;
  /** Goes before the key of an attribute. `@` by default. */
  attributePrefix?: string;
  /** The key of text that stands beside attributes or elements. `#text` by default. */
  textKey?: string;
  /** Takes the white space off both ends of text, except in `pre` and `xml:space`. On by default. */
  trim?: boolean;
  /** Converts each text and attribute value. `name` is as in the source, with no `@`. */
  convert?: (text: string, name: string) => Value;
}

/** What `toObject` makes of an element. */
export type ObjectValue<Value = string> =
  Value | ObjectValue<Value>[] | { [key: string]: ObjectValue<Value> };

/** An element whose children are being read. */
interface Frame {
  node: Node;
  next: Node | null;
  /** The runs of text, which child elements part. */
  texts: string[];
  keepsSpace: boolean;
  /** Every value under each key, so that nothing is overwritten when keys collide. */
  members: Map<string, { values: unknown[]; isArray: boolean }>;
}

const OPTIONS = ['arrays', 'camelCase', 'attributePrefix', 'textKey', 'trim', 'convert'] as const;

/** XML as plain objects, under the name of the root. */
export function toObject<Value = string>(
  node: Document | DocumentFragment | Element,
  options: ObjectOptions<Value> = {},
): { [key: string]: ObjectValue<Value> } {
  assertParent(node, 'toObject');
  checkOptionNames(options, OPTIONS, 'toObject');
  const { arrays = false, attributePrefix = '@', textKey = '#text', trim = true } = options;
  const { convert = (text: string) => text } = options;
  if (typeof arrays !== 'boolean' && !Array.isArray(arrays)) {
    throw new TypeError(
      `The option arrays must be an array of names or true, but got ${kindOf(arrays)}`,
    );
  }
  const keyOf = options.camelCase ? camelCase : (name: string) => name;
  const isListed = (name: string) =>
    typeof arrays === 'object' && (arrays.includes(name) || arrays.includes(keyOf(name)));

  function open(element: Element, parent: Frame): Frame {
    const { firstChild } = contentOf(element);
    const frame = newFrame(element, firstChild, keepsSpace(parent.keepsSpace, element));
    for (const { name, value } of element.hasAttributes() ? element.attributes : []) {
      add(frame, attributePrefix + keyOf(name), convert(value, name));
    }
    return frame;
  }

  function close(frame: Frame, name: string): unknown {
    const whole = joinWords(frame.texts);
    const trimmed = whole.trim();
    // White space that only separates elements is layout.
    const isLayout = frame.texts.length > 1 && trimmed === '';
    const text = isLayout || (trim && !frame.keepsSpace) ? trimmed : whole;
    if (frame.members.size === 0 && frame !== top) return convert(text, name);
    if (text !== '') add(frame, textKey, convert(text, name));
    const members = Array.from(frame.members, ([key, { values, isArray }]) => [
      key,
      isArray || values.length > 1 ? values : values[0],
    ]);
    return Object.fromEntries(members);
  }

  const isInKeptSpace = lineageOf(node).reduce(keepsSpace, false);
  const top = newFrame(node, isElement(node) ? null : node.firstChild, isInKeptSpace);
  const stack = isElement(node) ? [top, open(node, top)] : [top];
  for (;;) {
    const frame = stack.at(-1)!;
    const child = frame.next;
    if (child !== null) {
      frame.next = child.nextSibling;
      if (isText(child)) frame.texts[frame.texts.length - 1] += child.nodeValue;
      else if (isElement(child)) stack.push(open(child, frame));
    } else if (frame === top) {
      return close(top, '') as { [key: string]: ObjectValue<Value> };
    } else {
      stack.pop();
      const parent = stack.at(-1)!;
      const name = qualifiedName(frame.node as Element);
      const isArray = arrays === true ? parent !== top : isListed(name);
      add(parent, keyOf(name), close(frame, name), isArray);
      parent.texts.push('');
    }
  }
}

function newFrame(node: Node, next: Node | null, keepsSpace: boolean): Frame {
  return { node, next, texts: [''], keepsSpace, members: new Map() };
}

/** Puts a space where two runs would otherwise read as one word. */
function joinWords(texts: string[]): string {
  if (texts.length === 1) return texts[0];
  const runs = texts.filter((text) => text !== '');
  const touches = (index: number) => /\S\S/.test(runs[index - 1].at(-1) + runs[index][0]);
  return runs.map((run, index) => (index > 0 && touches(index) ? ` ${run}` : run)).join('');
}

function add({ members }: Frame, key: string, value: unknown, isArray = false): void {
  const member = members.get(key);
  if (member) member.values.push(value);
  else members.set(key, { values: [value], isArray });
}

function camelCase(name: string): string {
  const words = name.split(/[-_.:]+|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u).filter(Boolean);
  const cased = words.map((word, index) => {
    const rest = word === word.toUpperCase() ? word.slice(1).toLowerCase() : word.slice(1);
    return (index === 0 ? word[0].toLowerCase() : word[0].toUpperCase()) + rest;
  });
  return cased.join('') || name;
}
