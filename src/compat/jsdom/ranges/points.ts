// The boundary points of ranges. Each is kept on its node, so that a change finds those that it moves.
import { Position, positionOf } from '../../../dom/algorithms/compare.js';
import { following } from '../../../dom/algorithms/walk.js';
import { CharacterData } from '../../../dom/nodes/character-data.js';
import type { Node } from '../../../dom/nodes/node.js';
import { documentState } from '../state.js';

export const POINTS = Symbol('points');

type Holder = Node & { [POINTS]?: Set<Point> };

/** Between two children of a node, or two code units of its data. */
export interface Place {
  readonly node: Node;
  readonly offset: number;
}

/** A place that follows changes. */
export class Point implements Place {
  offset = 0;

  /** Nothing moves the start of a document, so a new point need not be kept there. */
  constructor(public node: Holder) {}

  moveTo(node: Holder, offset: number): void {
    this.node[POINTS]?.delete(this);
    this.node = node;
    this.offset = offset;
    (node[POINTS] ??= new Set()).add(this);
    const state = documentState(node);
    if (state) state.hasRanges = true;
  }
}

export function pointsIn(node: Holder): Point[] {
  return [...(node[POINTS] ?? [])];
}

export function indexOf(node: Node): number {
  let index = 0;
  for (let sibling = node._previous; sibling !== null; sibling = sibling._previous) index++;
  return index;
}

export function lengthOf(node: Node): number {
  return node instanceof CharacterData ? node.length : node.childNodes.length;
}

/** Negative if `a` comes first. Both must be in one tree. */
export function comparePlaces(a: Place, b: Place): number {
  if (a.node === b.node) return Math.sign(a.offset - b.offset);
  const position = positionOf(b.node, a.node);
  if (position & Position.Preceding) return -comparePlaces(b, a);
  if (!(position & Position.ContainedBy)) return -1;
  let child = b.node;
  while (child._parent !== a.node) child = child._parent!;
  return indexOf(child) < a.offset ? 1 : -1;
}

function shiftPointsAfter(node: Node, step: number): void {
  const points = pointsIn(node._parent!);
  const index = points.length > 0 ? indexOf(node) : 0;
  for (const point of points) if (point.offset > index) point.offset += step;
}

export function movePointsForInsertion(node: Node): void {
  // No point lies past the end, and finding the index would make a loop that appends quadratic.
  if (node._next !== null) shiftPointsAfter(node, 1);
}

export function movePointsForRemoval(node: Node): void {
  for (let inside: Node | null = node; inside !== null; inside = following(inside, node)) {
    for (const point of pointsIn(inside)) point.moveTo(node._parent!, indexOf(node));
  }
  shiftPointsAfter(node, -1);
}
