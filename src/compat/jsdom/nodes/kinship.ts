// A window's nodes are the core's too, though none of the core's prototypes is among theirs.
import { NodeType } from '../../../base/node-type.js';
import { splitTokens } from '../../../base/strings.js';
import { htmlName } from '../../../dom/html/elements.js';
import { ParentNode } from '../../../dom/nodes/parent-node.js';
import * as core from '../../../index.js';
import { itemFor } from '../elements/indices.js';
import { CORE_CLASSES, NODE_INTERFACES, prototypeOf } from './interfaces.js';

/**
 * Ryoba's own members. They can be read, but `in` does not find them: a sanitiser drops each id that
 * names a member, and a renderer assigns to a member where it would have set an attribute.
 */
export const ADDITIONS = splitTokens(`css atCss xpath atXPath xpathValue search at path cssPath
  location toJSON document`);

function corePrototypeFor(node: core.Node, name: string): object {
  const type = node.nodeType;
  if (type === NodeType.Document) return core.Document.prototype;
  if (type === NodeType.Attribute) return core.Attr.prototype;
  if (type === NodeType.Element && name === 'cssPath') return core.Element.prototype;
  const isParent = type === NodeType.Element || type === NodeType.DocumentFragment;
  return (isParent ? ParentNode : core.Node).prototype;
}

/** What a node answers for a name that is no member of its interface. */
export function unlisted(this: core.Node, name: string): unknown {
  if (name.startsWith('_') || !this._document) return undefined;
  if (ADDITIONS.includes(name)) return Reflect.get(corePrototypeFor(this, name), name, this);
  const tag = htmlName(this);
  return tag === 'form' || tag === 'select' ? itemFor(this as core.Element, name) : undefined;
}

const { isPrototypeOf } = Object.prototype;

function defineInstanceOf(constructor: object, accepts: (value: unknown) => boolean): void {
  Object.defineProperty(constructor, Symbol.hasInstance, {
    configurable: true,
    value(this: { prototype: object }, value: object) {
      // A subclass inherits this method, and must not take its parent's other instances.
      return isPrototypeOf.call(this.prototype, value) || (this === constructor && accepts(value));
    },
  });
}

/** Makes `instanceof` true between each of the core's classes and the window's of the same name. */
export function linkClasses(basicClasses: string[]): void {
  for (const name of basicClasses) {
    const prototype = prototypeOf(name);
    defineInstanceOf(CORE_CLASSES[name], (value) => isPrototypeOf.call(prototype, value as object));
  }
  for (const [name, constructor] of Object.entries(NODE_INTERFACES)) {
    const original = CORE_CLASSES[name];
    const isOfCore = (value: unknown) => isPrototypeOf.call(core.Node.prototype, value as object);
    if (original) {
      defineInstanceOf(constructor, (value) => isOfCore(value) && value instanceof original);
    }
  }
}
