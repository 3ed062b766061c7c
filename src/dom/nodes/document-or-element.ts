import type { HTMLCollection } from '../collections/html-collection.js';
import {
  elementsByClassName,
  elementsByTagName,
  elementsByTagNameNS,
} from '../collections/lookups.js';
import type { Element } from './element.js';
import type { ElementFor } from '../html/index.js';
import { ParentNode } from './parent-node.js';
import { requireArguments } from './webidl.js';

/** The `getElementsBy` methods, which documents and elements have and fragments lack. */
export abstract class DocumentOrElement extends ParentNode {
  /** The live list of descendants with this qualified name, or of all for `*`. */
  getElementsByTagName<S extends string>(name: S): HTMLCollection<ElementFor<S, Element>> {
    requireArguments(arguments.length, 1);
    return elementsByTagName(this, name);
  }

  /** The live list of descendants with this namespace and local name. Either may be `*`. */
  getElementsByTagNameNS(namespace: string | null, localName: string): HTMLCollection {
    requireArguments(arguments.length, 2);
    return elementsByTagNameNS(this, namespace, localName);
  }

  /** The live list of descendants that have all these classes, which white space separates. */
  getElementsByClassName(classNames: string): HTMLCollection {
    requireArguments(arguments.length, 1);
    return elementsByClassName(this, classNames);
  }
}
