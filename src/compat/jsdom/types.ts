// The types of a window. Its nodes are Ryoba's and, in a project that has lib.dom, lib.dom's as well.
// An intersection of the two would call Ryoba's methods and give Ryoba's nodes alone, so the members
// that give nodes are declared again, ahead of both.
import type { ElementFor } from '../../dom/html/index.js';
import type { ElementLike } from '../../dom/nodes/parent-node.js';
import type * as ryoba from '../../index.js';

// These merge with lib.dom's, and are empty without it.
declare global {
  interface HTMLElementTagNameMap {}
  interface SVGElementTagNameMap {}
}

type Exports = typeof ryoba;
type Globals = typeof globalThis;

type IfLib<With, Without> = Globals extends { HTMLElement: unknown } ? With : Without;

/** lib.dom's type of this name. */
type Lib<Name> = Globals extends Record<Name & string, { prototype: infer T }> ? T : unknown;

/** The intersection of lib.dom's types of these names. */
type AllOf<Names> = (Names extends string ? (each: Lib<Names>) => void : never) extends (
  all: infer All,
) => void
  ? All
  : unknown;

/** What a type has beyond an element's members. These tell most classes apart, and are quick to compare. */
type Marks<T> = Exclude<keyof T, T extends ryoba.Element ? keyof ryoba.Element : never>;

type MarkedNames = {
  [Name in keyof Classes]: Classes[Name] extends { prototype: infer T } ? [Name, Marks<T>] : never;
}[keyof Classes];

/** The names of the classes that have just these marks. */
type NamesWith<Keys, Entry = MarkedNames> = Entry extends [infer Name, infer Own]
  ? [Keys, Own] extends [Own, Keys]
    ? Name
    : never
  : never;

/** lib.dom's counterpart of one of Ryoba's classes. Those that add nothing to Element have none. */
type Counterpart<T> = [Marks<T>] extends [never] ? unknown : AllOf<NamesWith<Marks<T>>>;

/** The types that are nodes, or hold them. */
type Holder =
  | ryoba.Node
  | ryoba.NodeList<unknown>
  | ryoba.HTMLCollection<unknown>
  | ryoba.NamedNodeMap
  | ryoba.TreeWalker
  | ryoba.NodeIterator
  | ryoba.DOMImplementation
  | ryoba.DOMParser
  | ryoba.XPathResult;

/** What one of Ryoba's types is in a window. */
export type InWindow<T> = IfLib<T extends Holder ? Both<T> : T, T>;

type Both<T> = T extends ryoba.Document
  ? WindowDocument
  : T extends ryoba.Element
    ? ElementQueries & Again<T> & T & Lib<'HTMLElement'> & Counterpart<T>
    : T extends ryoba.DocumentFragment
      ? RootQueries & Again<T> & T & Lib<'DocumentFragment'>
      : T extends ryoba.NodeList<infer Item>
        ? List<InWindow<Item>, Lib<'NodeList'>> & ryoba.NodeList<InWindow<Item>> & Rest<T>
        : T extends ryoba.HTMLCollection<infer Item>
          ? List<InWindow<Item>, Lib<'HTMLCollection'>> &
              ryoba.HTMLCollection<InWindow<Item>> &
              Rest<T>
          : Again<T> &
              T &
              Counterpart<T> &
              (T extends ryoba.ChildNode ? LibChild : T extends ryoba.Node ? Lib<'Node'> : unknown);

type LibChild = Lib<'Node'> extends { firstChild: infer Child } ? NonNullable<Child> : unknown;

/** What a subclass of a list adds. */
type Rest<T> = Omit<T, keyof ryoba.NodeList | keyof ryoba.HTMLCollection>;

type List<Item, LibList> = Items<Item> &
  Omit<LibList, keyof ryoba.NodeList | keyof ryoba.HTMLCollection>;

interface Items<Item> {
  /** The item at an index. As in lib.dom, the type leaves out the null of one past the end. */
  item(index: number): Item;
  /** The items in order. */
  [Symbol.iterator](): ReturnType<Item[]['values']>;
  /** The items in order. */
  values(): ReturnType<Item[]['values']>;
  /** The indexes in order. */
  keys(): ReturnType<Item[]['keys']>;
  /** Pairs of index and item. */
  entries(): ReturnType<Item[]['entries']>;
}

/** The methods that have type parameters, or that give back what they are given. */
type Generic =
  | keyof (ElementQueries & DocumentQueries)
  | `${'append' | 'replace' | 'remove'}Child`
  | `${'clone' | 'import' | 'adopt'}Node`
  | `insert${'Before' | 'AdjacentElement'}`
  | 'document';

/** The members of `T` that give nodes, as they are in a window. */
type Again<T> = {
  [Key in Exclude<keyof T, Generic> as Gives<T[Key]> extends Holder ? Key : never]: T[Key] extends (
    ...parameters: infer Parameters
  ) => infer Result
    ? (...parameters: Parameters) => InWindow<Result>
    : InWindow<T[Key]>;
};

type Gives<Member> = NonNullable<
  Member extends (...parameters: never) => infer Result ? Result : Member
>;

type WindowElement = InWindow<ryoba.Element>;

type Found<Selector extends string> = InWindow<ElementFor<Selector, ryoba.Element>> &
  (Selector extends keyof HTMLElementTagNameMap
    ? HTMLElementTagNameMap[Selector]
    : Selector extends keyof SVGElementTagNameMap
      ? SVGElementTagNameMap[Selector]
      : unknown);

type Nodes<Item> = List<Item, Lib<'NodeList'>> & ryoba.NodeList<Item>;

/** `Cast` is inferred from `as`, which could not otherwise go from our types to one of lib.dom's. */
interface Queries {
  /** The first descendant that matches a selector, or null. */
  querySelector<S extends string, Cast = unknown>(selectors: S): (Found<S> & Cast) | null;
  /** The first descendant that matches a selector, taken to be of the given type, or null. */
  querySelector<E extends ElementLike>(selectors: string): InWindow<E> | null;
  /** The descendants that match a selector now, in document order. */
  querySelectorAll<S extends string>(selectors: S): Nodes<Found<S>>;
  /** The descendants that match a selector now, taken to be of the given type. */
  querySelectorAll<E extends ElementLike>(selectors: string): Nodes<InWindow<E>>;
  /** An array of the elements that match a selector, which may use Ryoba's extensions. */
  css<S extends string>(selector: S, options?: ryoba.QueryOptions): Found<S>[];
  /** The first element that `css` would give, or null. */
  atCss<S extends string>(selector: S, options?: ryoba.QueryOptions): Found<S> | null;
  /** The nodes that an XPath expression selects, in document order. */
  xpath<N extends ryoba.Node = ryoba.Node>(
    path: string,
    options?: ryoba.QueryOptions,
  ): InWindow<N>[];
  /** The first node that `xpath` would give, or null. */
  atXPath<N extends ryoba.Node = ryoba.Node>(
    path: string,
    options?: ryoba.QueryOptions,
  ): InWindow<N> | null;
  /** The first node that a selector or an XPath expression finds, or null. */
  at<N extends ryoba.Node = ryoba.Node>(
    text: string,
    options?: ryoba.QueryOptions,
  ): InWindow<N> | null;
}

interface TagQueries extends Queries {
  /** The live list of descendants with this qualified name, or of all for `*`. */
  getElementsByTagName<S extends string>(
    name: S,
  ): ryoba.HTMLCollection<Found<S>> & List<Found<S>, Lib<'HTMLCollection'>>;
}

interface ElementQueries extends TagQueries {
  /** The nearest of this element and its ancestors that matches a selector, or null. */
  closest<S extends string, Cast = unknown>(selectors: S): (Found<S> & Cast) | null;
}

interface RootQueries extends Queries {
  /** The first element with this id, or null. */
  getElementById<Cast = unknown>(id: string): (WindowElement & Cast) | null;
}

interface DocumentQueries extends RootQueries, TagQueries {
  /** A new element. */
  createElement<S extends string>(localName: S): Found<S>;
}

/** The document of a window. */
export type WindowDocument = IfLib<
  DocumentQueries & Again<ryoba.Document> & ryoba.Document & Lib<'Document'>,
  ryoba.Document
>;

/** The parts of the document's address. */
type Location = Readonly<
  Record<
    'href' | 'origin' | 'protocol' | 'host' | 'hostname' | 'port' | 'pathname' | 'search' | 'hash',
    string
  >
>;

type Classes = Pick<Exports, keyof Exports & Capitalize<string>>;

type Constructors = {
  [Name in 'Comment' | 'Document' | 'DocumentFragment' | 'DOMParser' | 'Text']: new (
    ...parameters: ConstructorParameters<Exports[Name]>
  ) => InWindow<InstanceType<Exports[Name]>>;
};

/** An interface that has a window's indices cannot have the two globals that are numbers. */
type WindowBase = IfLib<
  Constructors & Classes & Lib<'Window'> & Omit<Globals, 'Infinity' | 'NaN' | keyof Lib<'Window'>>,
  Classes
>;

/** A window: the document, the DOM's classes and, where the project has lib.dom, all that its has. */
export interface DOMWindow extends WindowBase {
  /** The parsed document. */
  get document(): WindowDocument;
  set document(document: ryoba.Document);
  /** The document's address. */
  readonly location: IfLib<Lib<'Location'>, Location>;
  /** The window itself. */
  readonly window: GlobalWindow;
  /** The window itself. */
  readonly self: GlobalWindow;
  /** Stops the timers. The document stays as it is. */
  close(): void;
}

/** A window that also passes for the global object, as lib.dom's `window` does. */
export type GlobalWindow = DOMWindow & IfLib<Lib<'Window'> & Globals, unknown>;
