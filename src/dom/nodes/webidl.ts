// What WebIDL does around every member: conversion of arguments, exceptions, mixins.
import { NodeType } from '../../base/node-type.js';
import { classOf } from '../../base/options.js';
import { detach } from '../../base/strings.js';
import type { Node } from './node.js';

export type DOMExceptionName =
  | 'HierarchyRequestError'
  | 'IndexSizeError'
  | 'InUseAttributeError'
  | 'InvalidCharacterError'
  | 'InvalidStateError'
  | 'NamespaceError'
  | 'NoModificationAllowedError'
  | 'NotFoundError'
  | 'NotSupportedError'
  | 'SyntaxError';

export function domError(name: DOMExceptionName, message: string): Error {
  return new DOMException(detach(message), name);
}

/** Unlike `String()`, this refuses a symbol. */
export function toDOMString(value: unknown): string {
  return typeof value === 'string' ? value : `${value}`;
}

/** For the setters that take null and undefined as the empty string. */
export function toText(value: unknown): string {
  return toDOMString(value ?? '');
}

/** For the setters that take null, but not undefined, as the empty string. */
export function nullToEmpty(value: unknown): string {
  return value === null ? '' : toDOMString(value);
}

/** For a namespace or a prefix, where the empty string means none. */
export function emptyToNull(value: unknown): string | null {
  return toText(value) || null;
}

export function requireArguments(given: number, required: number): void {
  if (given >= required) return;
  throw new TypeError(`Expected ${required} argument${required > 1 ? 's' : ''}, but got ${given}`);
}

/** Tells by the storage, since the Node class imports the files that ask. */
export function isNode(value: unknown): value is Node {
  const node = value as Node | null | undefined;
  return node?._document !== undefined && node.nodeType <= NodeType.DocumentFragment;
}

function wrongType(expected: string, value: unknown): TypeError {
  return new TypeError(`Expected ${expected} made by Ryoba, but got ${classOf(value)}`);
}

export function toNode<T extends Node>(value: T): T {
  if (isNode(value)) return value;
  throw wrongType('a Node', value);
}

export function toNodeOfType<T extends Node>(value: T, type: NodeType, expected: string): T {
  if (isNode(value) && value.nodeType === type) return value;
  throw wrongType(expected, value);
}

export function toNodeOrNull<T extends Node>(value: T | null | undefined): T | null {
  return value === null || value === undefined ? null : toNode(value);
}

/**
 * Gives a class its `Symbol.toStringTag` and the members of its mixins, later ones last. It also gets
 * those of its base classes that are no interface, since libraries look for a member where WebIDL has it.
 */
export function defineInterface(prototype: object, name: string, ...mixins: object[]): void {
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
  const sources = [prototype, ...mixins];
  let base = Object.getPrototypeOf(prototype);
  while (base !== Object.prototype && !Object.hasOwn(base, Symbol.toStringTag)) {
    sources.unshift(base);
    base = Object.getPrototypeOf(base);
  }
  const members = Object.assign({}, ...sources.map(Object.getOwnPropertyDescriptors));
  delete members.constructor;
  Object.defineProperties(prototype, members);
}
