// In xmldom a name is a plain property, and programs rename nodes by assigning to it.
import { internName, type Name } from '../../../base/name.js';
import { indexOfNode } from '../../../dom/algorithms/attributes.js';
import { didParse } from '../../../dom/algorithms/changes.js';
import type { Attr } from '../../../dom/nodes/attr.js';
import { emptyToNull } from '../../../dom/nodes/webidl.js';
import { splitName } from './names.js';

/** An element or an attribute. */
type Named = Pick<Attr, '_name' | '_document'>;

function rename(node: Named, name: Name): void {
  const { _owner: owner } = node as Attr;
  if (owner) owner._attributes![indexOfNode(owner, node as Attr)] = name;
  node._name = name;
  didParse(node._document);
}

const QUALIFIED_NAME: PropertyDescriptor = {
  get(this: Named) {
    return this._name?.qualifiedName;
  },
  set(this: Named, value: string) {
    rename(this, splitName(this._name.namespace, `${value}`));
  },
};

/** The accessors of an element or attribute, whose qualified name also goes by `alias`. */
export const nameMembers = (alias: string): object =>
  Object.defineProperties(
    {},
    {
      [alias]: QUALIFIED_NAME,
      nodeName: QUALIFIED_NAME,
      localName: {
        get(this: Named) {
          return this._name?.localName;
        },
        set(this: Named, value: string) {
          rename(this, internName(this._name.namespace, this._name.prefix, `${value}`));
        },
      },
      prefix: {
        get(this: Named) {
          return this._name?.prefix;
        },
        set(this: Named, value: string | null) {
          rename(this, internName(this._name.namespace, emptyToNull(value), this._name.localName));
        },
      },
      namespaceURI: {
        get(this: Named) {
          return this._name?.namespace;
        },
        set(this: Named, value: string | null) {
          rename(this, internName(emptyToNull(value), this._name.prefix, this._name.localName));
        },
      },
    },
  );
