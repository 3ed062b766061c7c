import type { Name } from '../../base/name.js';
import type { Element } from '../../dom/nodes/element.js';
import type { HTMLLexer } from '../../lexer/html/lexer.js';
import type { Attributes } from './insertion-mode.js';

/** Gives html and body the attributes of their repeated start tags, in time linear in all of them. */
export class AttributeMerger {
  private known: Map<Element, Set<string>> | null = null;

  constructor(private readonly lexer: HTMLLexer) {}

  merge(element: Element, attributes: Attributes): void {
    if (attributes === null) return;
    const own = (element._attributes ??= []);
    let names = this.known?.get(element);
    if (names === undefined) {
      names = new Set(own.flatMap((item) => (typeof item === 'string' ? [] : item.localName)));
      (this.known ??= new Map()).set(element, names);
    }
    for (let i = 0; i < attributes.length; i += 2) {
      const name = attributes[i] as Name;
      if (!names.has(name.localName)) own.push(name, attributes[i + 1]);
      names.add(name.localName);
    }
    this.lexer.checkAttributeCount(names.size);
  }
}
