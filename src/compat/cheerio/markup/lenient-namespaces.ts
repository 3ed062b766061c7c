// Cheerio knows nothing of namespaces, but XPath and the DOM do. An unbound prefix is part of a name.
import { internName, type AttributeList, type Name } from '../../../base/name.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../../base/namespaces.js';
import { WrittenName } from '../nodes/attributes.js';

/** The parts of a name as it is written, and what it last came to. */
interface Parts {
  prefix: string | null;
  localName: string;
  resolved: Name | null;
}

export class LenientNamespaces {
  /** By prefix. The empty one is the default namespace's. */
  private readonly bindings = new Map<string, string | undefined>([
    ['xml', XML_NAMESPACE],
    ['xmlns', XMLNS_NAMESPACE],
  ]);
  private readonly hidden: { depth: number; prefix: string; namespace: string | undefined }[] = [];
  private readonly parts = new Map<Name, Parts>();

  /** Takes in the declarations of the element at `depth`, and resolves its attributes in place. */
  enter(attributes: AttributeList, depth: number): void {
    let hasPrefixes = false;
    for (let i = 0; i < attributes.length; i += 2) {
      const name = (attributes[i] as Name).localName;
      if (name === 'xmlns') attributes[i] = internName(XMLNS_NAMESPACE, null, name);
      else if (name.includes(':')) hasPrefixes = true;
      else continue;
      if (name !== 'xmlns' && !name.startsWith('xmlns:')) continue;
      const prefix = name.slice('xmlns:'.length);
      this.hidden.push({ depth, prefix, namespace: this.bindings.get(prefix) });
      this.bindings.set(prefix, attributes[i + 1] as string);
    }
    for (let i = 0; hasPrefixes && i < attributes.length; i += 2) {
      const name = attributes[i] as Name;
      if (name.localName.includes(':')) attributes[i] = this.resolve(name);
    }
  }

  leave(depth: number): void {
    const { hidden } = this;
    while (hidden.length > 0 && hidden[hidden.length - 1].depth === depth) {
      const { prefix, namespace } = hidden.pop()!;
      this.bindings.set(prefix, namespace);
    }
  }

  resolve(written: Name): Name {
    let parts = this.parts.get(written);
    if (parts === undefined) {
      const [, prefix = null, localName] = /^(?:([^:]+):(?=[^]))?([^]*)/.exec(written.localName)!;
      this.parts.set(written, (parts = { prefix, localName, resolved: null }));
    }
    const namespace = this.bindings.get(parts.prefix ?? '') || null;
    if (parts.resolved?.namespace === namespace) return parts.resolved;
    return (parts.resolved =
      namespace === null || parts.prefix === null
        ? internName(namespace, null, written.localName)
        : new WrittenName(namespace, parts.prefix, parts.localName));
  }
}
