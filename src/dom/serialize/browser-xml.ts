// XML as XMLSerializer writes it, after "DOM Parsing and Serialization". It refuses nothing.
import { attributeValue, type AttributeList, type Name } from '../../base/name.js';
import { XMLNS_NAMESPACE } from '../../base/namespaces.js';
import type { Element } from '../nodes/element.js';
import { attribute, declaredPrefix, qualify, XMLFormat } from './xml.js';

export class BrowserXMLFormat extends XMLFormat {
  protected spell({ _name: name, _attributes: list }: Element): [string, string] {
    const { scope } = this;
    const attributes = list ?? [];
    const namespace = name.namespace ?? '';
    const ownDefault = this.bindPrefixes(attributes);

    let prefix: string | undefined = '';
    let markup = '';
    if (scope.namespaceOf('') !== namespace) {
      const declaresItself = name.prefix === null && ownDefault === namespace;
      prefix = declaresItself ? '' : scope.prefixOf(namespace, name.prefix);
    }
    if (prefix === undefined) {
      prefix = name.prefix ?? '';
      if (scope.bindsHere(prefix)) prefix = scope.unusedPrefix();
      const declaration = this.declare(prefix, namespace);
      // An HTML parser leaves `xmlns` as a plain attribute, which may say the same already.
      if (prefix !== '' || attributeValue(list, 'xmlns') !== namespace) markup = declaration;
    }

    // A default declaration gives way to the namespace of an element that has no prefix.
    const keepsDefault = prefix !== '' || ownDefault === namespace;
    const declaredDefault = prefix === '' && markup !== '';
    if (keepsDefault && ownDefault !== undefined) scope.bind('', ownDefault);

    for (let i = 0; i < attributes.length; i += 2) {
      const attributeName = attributes[i] as Name;
      if (attributeName.qualifiedName === 'xmlns') {
        if (attributeName.namespace === null ? declaredDefault : !keepsDefault) continue;
      }
      markup += this.spellAttribute(attributeName, attributes[i + 1] as string);
    }
    return [qualify(prefix, name.localName), markup];
  }

  /** Binds the prefixes that the attributes declare. Gives the default namespace, if they set it. */
  private bindPrefixes(attributes: AttributeList): string | undefined {
    let ownDefault: string | undefined;
    for (let i = 0; i < attributes.length; i += 2) {
      const name = attributes[i] as Name;
      const value = attributes[i + 1] as string;
      if (name.namespace !== XMLNS_NAMESPACE) continue;
      if (name.prefix === null) ownDefault = value;
      else this.scope.bind(declaredPrefix(name), value);
    }
    return ownDefault;
  }

  private spellAttribute(name: Name, value: string): string {
    const { scope } = this;
    const { namespace, prefix: own, localName } = name;
    if (namespace === null || namespace === XMLNS_NAMESPACE) {
      return attribute(name.qualifiedName, value);
    }
    const bound = scope.prefixOf(namespace, own);
    if (bound !== undefined) return attribute(qualify(bound, localName), value);
    const isFree = own !== null && scope.namespaceOf(own) === undefined;
    const prefix = isFree ? own : scope.unusedPrefix();
    return this.declare(prefix, namespace) + attribute(qualify(prefix, localName), value);
  }
}
