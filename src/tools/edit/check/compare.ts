// Holds the tree of a result against the edited document, while the result is being parsed.
import type { AttributeList, Name } from '../../../base/name.js';
import { NodeType } from '../../../base/node-type.js';
import { Tag, TagFlag } from '../../../base/tags.js';
import { linkBefore } from '../../../dom/algorithms/links.js';
import { isElement, isText, lastElement, previousElement } from '../../../dom/algorithms/walk.js';
import type { CharacterData, Document, DocumentType, Element, Node } from '../../../index.js';
import { Comment } from '../../../index.js';
import { Loan } from '../../../parser/xml/deferred/loan.js';
import { dropsLineEnd, firstChildOf, isWrapper, tagOf, unmadeTextOf } from '../tree.js';
import { endOfSpace, startOfSpace } from '../white-space.js';

/** Stands for nodes that were found equal to the edited siblings from `first` up to `next`. */
class Stub extends Comment {
  first: Node | null = null;
  next: Node | null = null;
}

/**
 * The trees must be equal but for how text is parted into nodes, for white space that lays out the
 * source, and for what a parser supplies. To keep one tree in memory and not two, `prune` puts a
 * stub in the place of the nodes that are finished and have been found equal.
 */
export class Comparison {
  /** Whether a stub turned up where its nodes were not expected, so that nothing is proven. */
  isInDoubt = false;
  private readonly hasDefaults: boolean;
  /** The edited node that `match` stopped at. */
  private cursor: Node | null = null;

  /** @param vanished Elements that only their content implied, and that have lost it. */
  constructor(
    private readonly edited: Document,
    private readonly vanished: ReadonlySet<Node>,
  ) {
    this.hasDefaults = edited.doctype?.internalSubset?.includes('ATTLIST') ?? false;
  }

  /** The first edited node that the result does not have, or null. */
  firstDifference(result: Document): Node | null {
    return this.match(this.edited, result, null) ? null : this.cursor;
  }

  /**
   * The parser can still change only the last element of each level, or one just before a table.
   * Gives the number of levels that it went down.
   */
  prune(result: Document): number {
    let depth = 0;
    const topOf = (document: Document) =>
      document._isHTML ? document.body : document.documentElement;
    let expected: Node | null = topOf(this.edited);
    let actual: Element | null = topOf(result);
    // A select copies its options about until it is closed.
    for (; expected && actual && actual._name.tag !== Tag.Select; depth++) {
      const last = lastElement(actual);
      if (last === null) break;
      let settled = previousElement(last);
      if (settled !== null && last._name.tag === Tag.Table) settled = previousElement(settled);
      if (settled !== null && !this.collapse(expected, actual, settled)) break;

      let next: Node | null = actual._first instanceof Stub ? actual._first.next : expected._first;
      for (let node: Node | null = actual._first; node !== null; node = node._next) {
        if (!isElement(node)) continue;
        while (next !== null && !isElement(next)) next = next._next;
        if (node !== last) next &&= next._next;
      }
      expected = next;
      actual = last;
    }
    return depth;
  }

  private collapse(expected: Node, actual: Element, last: Element): boolean {
    if (!this.match(expected, actual, last)) return false;
    const stub = new Stub('', actual._document);
    stub.first = firstChildOf(expected);
    stub.next = this.cursor;
    const rest = last._next!;
    last._next = rest._previous = null;
    actual._first = rest;
    linkBefore(actual, stub, rest);
    return true;
  }

  /** Compares the content of two nodes, as far as the child `last` of the second if it is given. */
  private match(parent: Node, actualParent: Node, last: Node | null): boolean {
    const open: Node[] = [];
    const loan = new Loan();
    let expected = firstChildOf(parent);
    let actual = firstChildOf(actualParent);
    for (;;) {
      if (actual?.nodeType === NodeType.Comment && actual instanceof Stub) {
        if (actual.first !== expected) {
          this.isInDoubt = true;
          return this.fail(parent);
        }
        expected = actual.next;
        actual = actual._next;
      }

      const start = expected;
      let text = '';
      let actualText = '';
      for (; expected !== null && this.isTextOrGone(expected); expected = expected._next) {
        if (!isElement(expected)) text += (expected as CharacterData)._data;
      }
      for (; actual !== null && isText(actual); actual = actual._next) {
        actualText += (actual as CharacterData)._data;
      }
      if (text !== actualText && !readAlike(text, actualText, parent, start, expected)) {
        return this.fail(start ?? parent);
      }

      if (expected === null && actual === null) {
        if (open.length === 0) return last === null || this.fail(parent);
        const finished = actualParent;
        loan.leave(parent);
        expected = parent._next;
        actual = finished._next;
        actualParent = open.pop()!;
        parent = open.pop()!;
        if (finished !== last) continue;
        this.cursor = expected;
        return true;
      }
      if (expected === null || actual === null || !this.areEqual(expected, actual)) {
        if (actual === null || !isSupplied(actual)) return this.fail(expected ?? parent);
        actual = actual._next;
      } else if (isElement(expected) && (actual === last || !haveOneText(expected, actual))) {
        open.push(parent, actualParent);
        loan.enter(expected);
        expected = firstChildOf((parent = expected));
        actual = firstChildOf((actualParent = actual));
      } else {
        expected = expected._next;
        actual = actual._next;
      }
    }
  }

  private fail(at: Node): false {
    this.cursor = at;
    return false;
  }

  private isTextOrGone(node: Node): boolean {
    return isText(node) || (this.vanished.size > 0 && this.vanished.has(node));
  }

  /** Leaves out their content. */
  private areEqual(expected: Node, actual: Node): boolean {
    if (!isElement(expected)) {
      const subsetOf = (node: Node) => (node as DocumentType).internalSubset ?? '';
      return expected.isEqualNode(actual) && subsetOf(expected) === subsetOf(actual);
    }
    if (!isElement(actual)) return false;
    const [name, other] = [expected._name, actual._name];
    if (name.qualifiedName !== other.qualifiedName || name.namespace !== other.namespace)
      return false;
    // No markup gives a template children beside its content.
    if (name.tag === Tag.Template && expected._first !== null) return false;
    return this.hasAttributes(actual._attributes ?? NONE, expected._attributes ?? NONE);
  }

  private hasAttributes(actual: AttributeList, expected: AttributeList): boolean {
    if (actual.length !== expected.length && !this.hasDefaults) return false;
    for (let i = 0; i < expected.length; i += 2) {
      const { qualifiedName, namespace } = expected[i] as Name;
      let at = i;
      if ((actual[at] as Name | undefined)?.qualifiedName !== qualifiedName) {
        at = actual.findIndex((item) => (item as Name).qualifiedName === qualifiedName);
      }
      if (at < 0 || actual[at + 1] !== expected[i + 1]) return false;
      // `setAttribute('xml:lang')` gives no namespace, and the parser gives the one that is meant.
      if (namespace !== null && namespace !== (actual[at] as Name).namespace) return false;
    }
    return true;
  }
}

const NONE: AttributeList = [];

/** Most elements hold one text, which is compared with no node made for it. */
function haveOneText(expected: Node, { _first: text }: Node): boolean {
  const isAlone = text?.nodeType === NodeType.Text && text._next === null;
  return isAlone && unmadeTextOf(expected) === (text as CharacterData)._data;
}

/** HTML adds a head or body that is missing. */
const isSupplied = (node: Node): boolean =>
  node._document._isHTML && isWrapper(node) && node._first === null;

/** Whether two texts differ only in layout. The first runs from `start` up to `next`. */
function readAlike(
  one: string,
  other: string,
  parent: Node,
  start: Node | null,
  next: Node | null,
) {
  const isHTML = parent._document._isHTML;
  if (isHTML && isElement(parent)) {
    if (dropsLineEnd(parent) || parent._name.flags & TagFlag.RawText) return false;
  }
  // Where HTML leaves tags out, the layout around an element falls inside it.
  const isFirst = isHTML && tagOf(parent) === Tag.Body && start === parent._first;
  const isLast = isHTML && next === null;
  const essence = (text: string) => {
    const from = endOfSpace(text, 0);
    if (from === text.length) return '';
    return text.slice(isFirst ? from : 0, isLast ? startOfSpace(text, text.length) : text.length);
  };
  return essence(one) === essence(other);
}
