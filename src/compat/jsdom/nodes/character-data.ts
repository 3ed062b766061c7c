// The edits of text, which observers and ranges must hear of.
import { NodeType } from '../../../base/node-type.js';
import { following } from '../../../dom/algorithms/walk.js';
import { nullToEmpty, requireArguments } from '../../../dom/nodes/webidl.js';
import { CharacterData, Text, type Node } from '../../../index.js';
import { indexOf, pointsIn } from '../ranges/points.js';
import { isAnyObserving } from './mutation-observer.js';
import { recordData } from './mutation-records.js';

const { replaceData, appendData } = CharacterData.prototype;
const data = Object.getOwnPropertyDescriptor(CharacterData.prototype, 'data')!;

/** Runs `change`, which puts other text in the place of `count` code units from `offset`. */
function edit(node: CharacterData, offset: number, count: number, change: () => void): void {
  const { length } = node;
  const oldValue = isAnyObserving() ? node.data : null;
  change();
  if (oldValue !== null) recordData(node, oldValue);
  for (const point of pointsIn(node)) {
    if (point.offset > offset + count) point.offset += node.length - length;
    else if (point.offset > offset) point.offset = offset;
  }
}

export const CHARACTER_DATA_MEMBERS: ThisType<CharacterData> = {
  get data() {
    return data.get!.call(this);
  },

  set data(value: unknown) {
    edit(this, 0, Infinity, () => data.set!.call(this, nullToEmpty(value)));
  },

  appendData(text: string) {
    requireArguments(arguments.length, 1);
    edit(this, Infinity, 0, () => appendData.call(this, text));
  },

  replaceData(offset: number, count: number, text: string) {
    requireArguments(arguments.length, 3);
    edit(this, offset >>> 0, count >>> 0, () => replaceData.call(this, offset, count, text));
  },
};

export const TEXT_MEMBERS: ThisType<Text> = {
  get assignedSlot() {
    return null;
  },

  splitText(at: number) {
    requireArguments(arguments.length, 1);
    const offset = at >>> 0;
    let rest!: Text;
    edit(this, offset, Infinity, () => {
      rest = Text.prototype.splitText.call(this, offset);
      const parent = this._parent;
      if (parent === null) return;
      for (const point of pointsIn(this)) {
        if (point.offset > offset) point.moveTo(rest, point.offset - offset);
      }
      for (const point of pointsIn(parent)) if (point.offset === indexOf(rest)) point.offset++;
    });
    return rest;
  },
};

const isPlainText = (node: Node | null): node is Text => node?.nodeType === NodeType.Text;

function joinToPrevious(node: Text, previous: Text): void {
  const { length } = previous;
  if (node.length > 0) previous.appendData(node.data);
  for (const point of pointsIn(node)) point.moveTo(previous, length + point.offset);
  for (const point of pointsIn(node._parent!)) {
    if (point.offset === indexOf(node)) point.moveTo(previous, length);
  }
}

export function normalize(this: Node): void {
  for (let node = this._first, next; node !== null; node = next) {
    next = following(node, this);
    if (!isPlainText(node)) continue;
    if (isPlainText(node._previous)) joinToPrevious(node, node._previous);
    else if (node.length > 0) continue;
    node.remove();
  }
}
