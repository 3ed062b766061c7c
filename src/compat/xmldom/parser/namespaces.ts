import { internName, type AttributeList, type Name } from '../../../base/name.js';
import { XMLNS_NAMESPACE } from '../../../base/namespaces.js';
import { PrefixScope } from '../../../dom/serialize/prefix-scope.js';
import type { Parse } from './parse.js';

/** Up to this many attributes, comparing every pair is quicker than a table. */
const FEW = 12;

const DOM_ERROR = 'Error constructing the DOM: ';

function mayRepeat(list: AttributeList): boolean {
  if (list.length > 2 * FEW) return true;
  for (let i = 2; i < list.length; i += 2) {
    for (let j = 0; j < i; j += 2) {
      if ((list[i] as Name).localName === (list[j] as Name).localName) return true;
    }
  }
  return false;
}

/** Gives names their namespaces. xmldom accepts any declaration. */
export class Namespaces {
  private readonly scope = new PrefixScope();
  /** What each of the lexer's names last resolved to. */
  private readonly resolved = new Map<Name, Name>();

  constructor(private readonly parse: Parse) {
    for (const [prefix, namespace] of Object.entries(parse.xmlns)) {
      this.scope.bind(prefix, namespace ?? '');
    }
  }

  /** Takes in an element's declarations, and gives its attributes with their namespaces. */
  enter(list: AttributeList | null): AttributeList | null {
    const { scope } = this;
    scope.enter();
    if (list === null) return null;
    for (let i = 0; i < list.length; i += 2) {
      const name = list[i] as Name;
      if (name.prefix !== 'xmlns' && name.qualifiedName !== 'xmlns') continue;
      scope.bind(name.prefix === null ? '' : name.localName, list[i + 1] as string);
      list[i] = this.inNamespace(name, XMLNS_NAMESPACE);
    }
    for (let i = 0; i < list.length; i += 2) {
      const name = list[i] as Name;
      if (name.prefix !== null && name.namespace === null) list[i] = this.resolve(name);
    }
    return mayRepeat(list) ? this.withoutRepeats(list) : list;
  }

  leave(): void {
    this.scope.leave();
  }

  resolve(name: Name): Name {
    const namespace = this.scope.namespaceOf(name.prefix ?? '');
    if (namespace) return this.inNamespace(name, namespace);
    if (name.prefix !== null && !this.parse.isLegacy) {
      this.parse.reporter.fatal(
        `${DOM_ERROR}NamespaceError: prefix is non-null and namespace is null`,
      );
    }
    return name;
  }

  private inNamespace(name: Name, namespace: string): Name {
    let resolved = this.resolved.get(name);
    if (resolved?.namespace !== namespace) {
      this.resolved.set(name, (resolved = internName(namespace, name.prefix, name.localName)));
    }
    return resolved;
  }

  /** The last value of a name holds, in the place of the first. */
  private withoutRepeats(list: AttributeList): AttributeList {
    const { reporter, isLegacy } = this.parse;
    const written = new Set<string>();
    const kept = new Map<string, AttributeList>();
    for (let i = 0; i < list.length; i += 2) {
      const { qualifiedName, namespace, localName } = list[i] as Name;
      if (written.has(qualifiedName)) reporter.fatal(`Attribute ${qualifiedName} redefined`);
      written.add(qualifiedName);
      kept.set(isLegacy ? qualifiedName : `${localName} ${namespace ?? ''}`, list.slice(i, i + 2));
    }
    return 2 * kept.size === list.length ? list : [...kept.values()].flat();
  }
}
