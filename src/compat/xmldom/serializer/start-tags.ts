import type { AttributeList, Name } from '../../../base/name.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../../base/namespaces.js';
import { indexByName } from '../../../dom/algorithms/attributes.js';
import type { Element } from '../../../dom/nodes/element.js';
import { PrefixScope } from '../../../dom/serialize/prefix-scope.js';
import { attribute } from '../../../dom/serialize/xml.js';

const NO_ATTRIBUTES: AttributeList = [];

/**
 * Declares namespaces where xmldom does. Unlike a browser, it never writes `xmlns=""`, so an element
 * in no namespace takes on that of its parent: programs that use `createElement` count on it.
 */
export class StartTags {
  private readonly scope = new PrefixScope();

  /** The name to write. An element with no prefix borrows one that stands for its namespace. */
  nameOf(element: Element): string {
    const { namespace, prefix, qualifiedName } = element._name;
    if (prefix !== null || namespace === null) return qualifiedName;
    const index = indexByName(element, 'xmlns');
    const inForce = index < 0 ? this.scope.namespaceOf('') : element._attributes![index + 1];
    const borrowed = inForce !== namespace && this.scope.prefixOf(namespace, null);
    return borrowed ? `${borrowed}:${qualifiedName}` : qualifiedName;
  }

  /** The element's attributes and declarations. `spell` may write the one at an index otherwise. */
  enter(element: Element, tagName: string, spell: ((index: number) => string) | null): string {
    const { scope } = this;
    const list = element._attributes ?? NO_ATTRIBUTES;
    const own = element._name;
    scope.enter();
    for (let i = 0; i < list.length; i += 2) {
      const { prefix, localName, qualifiedName } = list[i] as Name;
      if (prefix === 'xmlns') scope.bind(localName, list[i + 1] as string);
      else if (qualifiedName === 'xmlns') scope.bind('', list[i + 1] as string);
    }
    let markup = '';
    for (let i = 0; i < list.length; i += 2) {
      const name = list[i] as Name;
      const takesPrefix = name.prefix === own.prefix && own.namespace !== null;
      if (name.prefix !== 'xmlns' && (!takesPrefix || name.namespace === own.namespace)) {
        markup += this.declare(element, name);
      }
      markup += spell ? spell(i) : attribute(name.qualifiedName, list[i + 1] as string);
    }
    return tagName === own.qualifiedName ? markup + this.declare(element, own) : markup;
  }

  leave(): void {
    this.scope.leave();
  }

  private declare(element: Element, { namespace, prefix: own }: Name): string {
    if (namespace === null || namespace === XMLNS_NAMESPACE) return '';
    const { scope } = this;
    const prefix = own ?? '';
    if (scope.namespaceOf(prefix) === namespace || scope.bindsHere(prefix)) return '';
    if (namespace === XML_NAMESPACE) return '';
    scope.bind(prefix, namespace);
    const name = prefix ? `xmlns:${prefix}` : 'xmlns';
    // `setAttribute` may have made the declaration as a plain attribute.
    return indexByName(element, name) < 0 ? attribute(name, namespace) : '';
  }
}
