declare type AfterLast<S, Mark extends string> = S extends `${string}${Mark}${infer Rest}` ? AfterLast<Rest, Mark> : S;
declare interface Attr {
    get ownerDocument(): Document;
    get textContent(): string;
    set textContent(value: string | null);
}
declare class Attr extends Node {
    get nodeType(): number;
    get nodeName(): string;
    get name(): string;
    get localName(): string;
    get prefix(): string | null;
    get namespaceURI(): string | null;
    get value(): string;
    set value(value: string);
    get nodeValue(): string;
    set nodeValue(value: string | null);
    get ownerElement(): Element | null;
    get specified(): boolean;
    get location(): SourceLocation | null;
}
declare class AttributeNode<N = unknown> {
    readonly nodeType: number;
    readonly ownerElement: N;
    readonly name: string;
    readonly localName: string;
    readonly namespaceURI: string | null;
    readonly value: string;
    get nodeName(): string;
    get nodeValue(): string;
    get textContent(): string;
}
declare type Axis = 'ancestor' | 'ancestor-or-self' | 'attribute' | 'child' | 'descendant' | 'descendant-or-self' | 'following' | 'following-sibling' | 'namespace' | 'parent' | 'preceding' | 'preceding-sibling' | 'self';
declare type BeforeFirst<S, Mark extends string> = S extends `${infer Start}${Mark}${string}` ? Start : S;
declare interface Binary {
    readonly type: 'binary';
    readonly operator: Comparator | '+' | '-' | '*' | 'div' | 'mod';
    readonly left: Expression;
    readonly right: Expression;
}
declare function build<const Spec extends BuildSpec>(spec: Spec, options?: BuildOptions): Built<Spec[0]>;
declare type BuildAttributes = Record<string, string | number | bigint | boolean | null | undefined>;
declare type BuildChild = string | number | bigint | boolean | null | undefined | Node | NodeList | HTMLCollection | readonly (BuildChild | BuildAttributes)[];
declare interface BuildOptions {
    type?: 'html' | 'xml';
    document?: Document;
    namespaces?: Record<string, string>;
}
declare type BuildSpec = readonly [name: string, ...content: (BuildChild | BuildAttributes)[]];
declare type Built<Name extends string> = Name extends keyof SpecialNodes ? SpecialNodes[Name] : Name extends `?${string}` ? ProcessingInstruction : Element;
declare interface Call {
    readonly type: 'call';
    readonly name: string;
    readonly args: readonly Expression[];
    readonly custom?: true;
}
declare interface CDATAEvent extends Located {
    readonly type: 'cdata';
    readonly data: string;
}
declare class CDATASection extends Text_2 {
    get nodeType(): number;
    get nodeName(): string;
}
declare interface CharacterData {
    get ownerDocument(): Document;
}
declare abstract class CharacterData extends NonDocumentTypeChildNode {
    get data(): string;
    set data(value: string);
    get nodeValue(): string;
    set nodeValue(value: string | null);
    get textContent(): string;
    set textContent(value: string | null);
    get length(): number;
    substringData(offset: number, count: number): string;
    appendData(data: string): void;
    insertData(offset: number, data: string): void;
    deleteData(offset: number, count: number): void;
    replaceData(offset: number, count: number, data: string): void;
}
declare function check(input: Input, options?: CheckOptions): ParseError[];
declare interface CheckOptions extends Pick<ParseOptions, 'encoding' | 'limits'> {
    type?: 'html' | 'xml';
}
declare abstract class ChildNode extends Node {
    before(...nodes: (Node | string)[]): void;
    after(...nodes: (Node | string)[]): void;
    replaceWith(...nodes: (Node | string)[]): void;
    remove(): void;
}
declare abstract class Collection<T> {
    #private;
    readonly [index: number]: T;
    get length(): number;
    item(index: number): T | null;
    [Symbol.iterator](): IterableIterator<T>;
}
declare class Comment extends CharacterData {
    constructor(data?: string);
    get nodeType(): number;
    get nodeName(): string;
}
declare interface CommentEvent extends Located {
    readonly type: 'comment';
    readonly data: string;
}
declare type Comparator = '=' | '!=' | '<' | '<=' | '>' | '>=';
declare interface CompareOptions {
    type?: 'html' | 'xml';
    ignoreWhitespace?: boolean;
    ignoreComments?: boolean;
    ignoreOrder?: boolean;
}
declare function compileCSS<N extends object = StandardNode>(selector: string, options?: CompileOptions<N>): Query<N>;
declare interface CompileOptions<N extends object> extends QueryOptions_2<N> {
    tree?: Tree<N>;
}
declare function compileQuery<N extends object = StandardNode>(query: string, options?: CompileOptions<N>): Query<N>;
declare function compileXPath<N extends object = StandardNode>(path: string, options?: CompileOptions<N>): Query<N>;
declare type ConstantName = keyof typeof Node & (`${string}_NODE` | `DOCUMENT_POSITION_${string}`);
declare interface ConstructorOptions {
    url?: string;
    contentType?: string;
    includeNodeLocations?: boolean;
    beforeParse?: (window: DOMWindow) => void;
    runScripts?: undefined;
    resources?: undefined;
    referrer?: string;
    pretendToBeVisual?: boolean;
    virtualConsole?: unknown;
}
declare function createParser(handler: StreamHandler, options?: PushOptions): PushParser;
declare type CSSStyleDeclaration = StyleMethods & {
    [property: string]: string;
};
declare function cssToXPath(selector: string, options?: Pick<QueryOptions_2<never>, 'namespaces' | 'pseudoClasses' | 'limits'>): string;
declare function diff(expected: Node | Input, actual: Node | Input, options?: CompareOptions): Difference[];
declare interface Difference {
    path: string;
    expected: string | null;
    actual: string | null;
}
declare interface DoctypeEvent extends Located {
    readonly type: 'doctype';
    readonly name: string;
    readonly publicId: string;
    readonly systemId: string;
    readonly internalSubset: string | null;
    readonly notations: readonly Notation[];
}
declare interface Document extends HTMLDocumentMembers {
}
declare class Document extends DocumentFactory {
    constructor();
    get nodeType(): number;
    get nodeName(): string;
    get documentElement(): Element;
    get document(): this;
    get doctype(): DocumentType | null;
    get contentType(): string;
    get compatMode(): string;
    get characterSet(): string;
    get charset(): string;
    get inputEncoding(): string;
    get implementation(): DOMImplementation;
    getElementById(id: string): Element | null;
    importNode<T extends Node>(node: T, deep?: boolean | {
        selfOnly?: boolean;
    }): T;
    adoptNode<T extends Node>(node: T): T;
    evaluate(expression: string, contextNode: Node, resolver?: XPathNSResolver | null, type?: number, result?: XPathResult | null): XPathResult;
    createExpression(expression: string, resolver?: XPathNSResolver | null): XPathExpression;
    createNSResolver(node: Node): Node;
}
declare abstract class DocumentFactory extends DocumentOrElement {
    createElement<S extends string>(localName: S): ElementFor<S, Element>;
    createElementNS(namespace: string | null, qualifiedName: string): Element;
    createAttribute(localName: string): Attr;
    createAttributeNS(namespace: string | null, qualifiedName: string): Attr;
    createDocumentFragment(): DocumentFragment;
    createTextNode(data: string): Text_2;
    createComment(data: string): Comment;
    createCDATASection(data: string): CDATASection;
    createProcessingInstruction(target: string, data: string): ProcessingInstruction;
    createNodeIterator(root: Node, whatToShow?: number, filter?: NodeFilter | null): NodeIterator;
    createTreeWalker(root: Node, whatToShow?: number, filter?: NodeFilter | null): TreeWalker;
}
declare interface DocumentFragment {
    get ownerDocument(): Document;
}
declare class DocumentFragment extends ParentNode {
    constructor();
    get nodeType(): number;
    get nodeName(): string;
    get textContent(): string;
    set textContent(value: string | null);
    getElementById(id: string): Element | null;
}
declare abstract class DocumentOrElement extends ParentNode {
    getElementsByTagName<S extends string>(name: S): HTMLCollection<ElementFor<S, Element>>;
    getElementsByTagNameNS(namespace: string | null, localName: string): HTMLCollection;
    getElementsByClassName(classNames: string): HTMLCollection;
}
declare interface DocumentType {
    get ownerDocument(): Document;
}
declare class DocumentType extends ChildNode {
    readonly name: string;
    readonly publicId: string;
    readonly systemId: string;
    readonly internalSubset: string | null;
    get nodeType(): number;
    get nodeName(): string;
}
declare interface DomhandlerNode {
    readonly type: string;
}
declare const domhandlerTree: Tree<DomhandlerNode>;
declare class DOMImplementation {
    #private;
    createDocumentType(name: string, publicId: string, systemId: string): DocumentType;
    createDocument(namespace: string | null, qualifiedName: string | null, doctype?: DocumentType | null): XMLDocument;
    createHTMLDocument(title?: string): Document;
    hasFeature(..._ignored: unknown[]): boolean;
}
declare class DOMParser {
    parseFromString(markup: string, type: DOMParserSupportedType): Document;
}
declare type DOMParserSupportedType = 'text/html' | 'text/xml' | 'application/xml' | 'application/xhtml+xml' | 'image/svg+xml';
declare interface DOMStringMap {
    [name: string]: string | undefined;
}
declare class DOMTokenList extends IterableCollection<string> {
    get value(): string;
    set value(value: string);
    contains(token: string): boolean;
    add(...tokens: string[]): void;
    remove(...tokens: string[]): void;
    toggle(token: string, force?: boolean): boolean;
    replace(token: string, newToken: string): boolean;
    supports(_token: string): boolean;
    toString(): string;
}
declare interface DOMWindow extends Pick<Exports, keyof Exports & Capitalize<string>> {
    document: ryoba_2.Document;
    readonly location: Location;
    readonly window: DOMWindow;
    readonly self: DOMWindow;
    close(): void;
}
declare interface Element extends Pick<NonDocumentTypeChildNode, Exclude<keyof NonDocumentTypeChildNode, keyof DocumentOrElement>>, ElementAttributes, HTMLElementMembers {
    get ownerDocument(): Document;
}
declare class Element extends DocumentOrElement {
    get nodeType(): number;
    get nodeName(): string;
    get tagName(): string;
    get localName(): string;
    get prefix(): string | null;
    get namespaceURI(): string | null;
    get textContent(): string;
    set textContent(value: string | null);
    get innerHTML(): string;
    set innerHTML(markup: string);
    get outerHTML(): string;
    set outerHTML(markup: string);
    get cssPath(): string;
    matches(selectors: string): boolean;
    webkitMatchesSelector(selectors: string): boolean;
    closest<S extends string>(selectors: S): ElementFor<S, Element> | null;
    closest<E extends ElementLike>(selectors: string): E | null;
    insertAdjacentElement<E extends Element>(position: InsertPosition, element: E): E | null;
    insertAdjacentText(position: InsertPosition, text: string): void;
    insertAdjacentHTML(position: InsertPosition, markup: string): void;
}
declare abstract class ElementAttributes {
    get id(): string;
    set id(value: string);
    get className(): string;
    set className(value: string);
    get classList(): DOMTokenList;
    set classList(value: string);
    get attributes(): NamedNodeMap;
    hasAttributes(): boolean;
    getAttributeNames(): string[];
    getAttribute(qualifiedName: string): string | null;
    getAttributeNS(namespace: string | null, localName: string): string | null;
    hasAttribute(qualifiedName: string): boolean;
    hasAttributeNS(namespace: string | null, localName: string): boolean;
    setAttribute(qualifiedName: string, value: string): void;
    setAttributeNS(namespace: string | null, qualifiedName: string, value: string): void;
    removeAttribute(qualifiedName: string): void;
    removeAttributeNS(namespace: string | null, localName: string): void;
    toggleAttribute(qualifiedName: string, force?: boolean): boolean;
    getAttributeNode(qualifiedName: string): Attr | null;
    getAttributeNodeNS(namespace: string | null, localName: string): Attr | null;
    setAttributeNode(attribute: Attr): Attr | null;
    setAttributeNodeNS(attribute: Attr): Attr | null;
    removeAttributeNode(attribute: Attr): Attr;
}
declare type ElementFor<Selector extends string, Fallback> = Unbracketed<Selector> extends `${string}${')' | ']'}${string}` ? Fallback : ForList<Unbracketed<Selector>, Fallback>;
declare type ElementInterface<T> = (abstract new () => T) & {
    readonly prototype: T;
};
declare interface ElementLike {
    readonly tagName: string;
}
declare namespace Embedded {
    export {
        HTMLMediaElement,
        HTMLAudioElement,
        HTMLVideoElement,
        HTMLCanvasElement,
        HTMLEmbedElement,
        HTMLFrameElement,
        HTMLFrameSetElement,
        HTMLIFrameElement,
        HTMLImageElement,
        HTMLMapElement,
        HTMLObjectElement,
        HTMLParamElement,
        HTMLPictureElement,
        HTMLSourceElement,
        HTMLTrackElement
    }
}
declare interface EndElementEvent extends EventName, Located {
    readonly type: 'endElement';
}
declare function equivalent(expected: Node | Input, actual: Node | Input, options?: CompareOptions): boolean;
declare interface ErrorEvent {
    readonly type: 'error';
    readonly error: ParseError;
}
declare interface EventAttribute extends EventName {
    readonly value: string;
}
declare interface EventName {
    readonly name: string;
    readonly localName: string;
    readonly prefix: string | null;
    readonly namespace: string | null;
}
declare function events(source: Source, options?: StreamOptions): AsyncIterableIterator<StreamEvent>;
declare type Exports = typeof ryoba_2;
declare type Expression = Path | Filter | Junction | Binary | Negation | Call | Literal | Variable;
declare function extract<const S extends Shape>(node: Document | DocumentFragment | Element, shape: S, options?: QueryOptions): Extracted<S>;
declare type Extracted<S> = {
    -readonly [Name in keyof S]: S[Name] extends readonly (infer F)[] ? Found<F>[] : S[Name] extends {
        required: true;
    } ? Found<S[Name]> : Found<S[Name]> | null;
} & {};
declare interface Field {
    query?: string;
    shape?: Shape;
    attribute?: string;
    url?: boolean;
    match?: RegExp | string;
    captures?: RegExp | string;
    convert?: (text: string, node: Node) => unknown;
    required?: boolean;
}
declare interface Filter {
    readonly type: 'filter';
    readonly nodes: Expression;
    readonly predicates: readonly Expression[];
}
declare type ForList<S, Fallback> = S extends `${infer First},${infer Rest}` ? ForList<First, Fallback> | ForList<Rest, Fallback> : TagOf<S> extends keyof TagMap ? TagMap[TagOf<S>] : Fallback;
declare interface FormControl extends HTMLElement {
    readonly form: HTMLFormElement | null;
    name: string;
}
declare namespace Forms {
    export {
        HTMLFormControlsCollection,
        FormControl,
        Labelable,
        TextControl,
        HTMLFormElement,
        HTMLInputElement,
        HTMLTextAreaElement,
        HTMLButtonElement,
        HTMLSelectElement,
        HTMLOptionElement,
        HTMLOptGroupElement,
        HTMLSelectedContentElement,
        HTMLDataListElement,
        HTMLFieldSetElement,
        HTMLLegendElement,
        HTMLLabelElement,
        HTMLOutputElement,
        HTMLMeterElement,
        HTMLProgressElement
    }
}
declare type Found<F> = F extends {
    shape: infer S;
} ? Extracted<S> : F extends {
    convert: (...args: never[]) => infer Value;
} ? Value : F extends {
    captures: RegExp | string;
} ? Record<string, string> : string;
declare interface FunctionContext<N> {
    readonly node: N;
    readonly position: number;
    readonly size: number;
    string(value: Value<N> | N): string;
    number(value: Value<N> | N): number;
}
declare interface HTMLAnchorElement extends Hyperlink {
    name: string;
    hreflang: string;
    charset: string;
    type: string;
    text: string;
}
declare const HTMLAnchorElement: ElementInterface<HTMLAnchorElement>;
declare interface HTMLAreaElement extends Hyperlink {
    alt: string;
}
declare const HTMLAreaElement: ElementInterface<HTMLAreaElement>;
declare interface HTMLAudioElement extends HTMLMediaElement {
}
declare const HTMLAudioElement: ElementInterface<HTMLAudioElement>;
declare interface HTMLBaseElement extends HTMLElement {
    href: string;
    target: string;
}
declare const HTMLBaseElement: ElementInterface<HTMLBaseElement>;
declare interface HTMLBodyElement extends HTMLElement {
}
declare const HTMLBodyElement: ElementInterface<HTMLBodyElement>;
declare interface HTMLBRElement extends HTMLElement {
}
declare const HTMLBRElement: ElementInterface<HTMLBRElement>;
declare interface HTMLButtonElement extends FormControl, Labelable {
    type: string;
    value: string;
    disabled: boolean;
    formAction: string;
}
declare const HTMLButtonElement: ElementInterface<HTMLButtonElement>;
declare interface HTMLCanvasElement extends HTMLElement {
    width: number;
    height: number;
}
declare const HTMLCanvasElement: ElementInterface<HTMLCanvasElement>;
declare class HTMLCollection<T = Element> extends Collection<T> {
    namedItem(name: string): T | null;
}
declare type HTMLCollectionOf<T> = HTMLCollection<T>;
declare interface HTMLDataElement extends HTMLElement {
    value: string;
}
declare const HTMLDataElement: ElementInterface<HTMLDataElement>;
declare interface HTMLDataListElement extends HTMLElement {
    readonly options: HTMLCollection<HTMLOptionElement>;
}
declare const HTMLDataListElement: ElementInterface<HTMLDataListElement>;
declare interface HTMLDetailsElement extends HTMLElement {
    name: string;
    open: boolean;
}
declare const HTMLDetailsElement: ElementInterface<HTMLDetailsElement>;
declare interface HTMLDialogElement extends HTMLElement {
    open: boolean;
}
declare const HTMLDialogElement: ElementInterface<HTMLDialogElement>;
declare interface HTMLDirectoryElement extends HTMLElement {
}
declare const HTMLDirectoryElement: ElementInterface<HTMLDirectoryElement>;
declare interface HTMLDivElement extends HTMLElement {
    align: string;
}
declare const HTMLDivElement: ElementInterface<HTMLDivElement>;
declare interface HTMLDListElement extends HTMLElement {
}
declare const HTMLDListElement: ElementInterface<HTMLDListElement>;
declare interface HTMLDocumentMembers {
    readonly URL: string;
    readonly documentURI: string;
    title: string;
    dir: string;
    readonly head: HTMLHeadElement;
    body: HTMLElement;
    readonly links: HTMLCollection<HTMLAnchorElement | HTMLAreaElement>;
    readonly anchors: HTMLCollection<HTMLAnchorElement>;
    readonly images: HTMLCollection<HTMLImageElement>;
    readonly embeds: HTMLCollection<HTMLEmbedElement>;
    readonly forms: HTMLCollection<HTMLFormElement>;
    readonly scripts: HTMLCollection<HTMLScriptElement>;
    getElementsByName(name: string): NodeList<HTMLElement>;
}
declare interface HTMLElement extends Element {
}
declare const HTMLElement: ElementInterface<HTMLElement>;
declare interface HTMLElementMembers {
    readonly dataset: DOMStringMap;
    get style(): CSSStyleDeclaration;
    set style(declarations: string | CSSStyleDeclaration);
    innerText: string;
    title: string;
    lang: string;
    accessKey: string;
    dir: string;
    hidden: boolean | 'until-found';
    inert: boolean;
    autofocus: boolean;
    tabIndex: number;
    role: string | null;
    ariaLabel: string | null;
    ariaHidden: string | null;
}
declare type HTMLElementTagNameMap = Record<PlainTag, HTMLElement> & {
    a: Text.HTMLAnchorElement;
    area: Text.HTMLAreaElement;
    audio: Embedded.HTMLAudioElement;
    base: Page.HTMLBaseElement;
    blockquote: Text.HTMLQuoteElement;
    body: Page.HTMLBodyElement;
    br: Text.HTMLBRElement;
    button: Forms.HTMLButtonElement;
    canvas: Embedded.HTMLCanvasElement;
    caption: Tables.HTMLTableCaptionElement;
    col: Tables.HTMLTableColElement;
    colgroup: Tables.HTMLTableColElement;
    data: Text.HTMLDataElement;
    datalist: Forms.HTMLDataListElement;
    del: Text.HTMLModElement;
    details: Text.HTMLDetailsElement;
    dialog: Text.HTMLDialogElement;
    dir: Text.HTMLDirectoryElement;
    div: Text.HTMLDivElement;
    dl: Text.HTMLDListElement;
    embed: Embedded.HTMLEmbedElement;
    fieldset: Forms.HTMLFieldSetElement;
    font: Text.HTMLFontElement;
    form: Forms.HTMLFormElement;
    frame: Embedded.HTMLFrameElement;
    frameset: Embedded.HTMLFrameSetElement;
    h1: Text.HTMLHeadingElement;
    h2: Text.HTMLHeadingElement;
    h3: Text.HTMLHeadingElement;
    h4: Text.HTMLHeadingElement;
    h5: Text.HTMLHeadingElement;
    h6: Text.HTMLHeadingElement;
    head: Page.HTMLHeadElement;
    hr: Text.HTMLHRElement;
    html: Page.HTMLHtmlElement;
    iframe: Embedded.HTMLIFrameElement;
    img: Embedded.HTMLImageElement;
    input: Forms.HTMLInputElement;
    ins: Text.HTMLModElement;
    label: Forms.HTMLLabelElement;
    legend: Forms.HTMLLegendElement;
    li: Text.HTMLLIElement;
    link: Page.HTMLLinkElement;
    listing: Text.HTMLPreElement;
    map: Embedded.HTMLMapElement;
    marquee: Text.HTMLMarqueeElement;
    menu: Text.HTMLMenuElement;
    meta: Page.HTMLMetaElement;
    meter: Forms.HTMLMeterElement;
    object: Embedded.HTMLObjectElement;
    ol: Text.HTMLOListElement;
    optgroup: Forms.HTMLOptGroupElement;
    option: Forms.HTMLOptionElement;
    output: Forms.HTMLOutputElement;
    p: Text.HTMLParagraphElement;
    param: Embedded.HTMLParamElement;
    picture: Embedded.HTMLPictureElement;
    pre: Text.HTMLPreElement;
    progress: Forms.HTMLProgressElement;
    q: Text.HTMLQuoteElement;
    script: Page.HTMLScriptElement;
    select: Forms.HTMLSelectElement;
    selectedcontent: Forms.HTMLSelectedContentElement;
    slot: Page.HTMLSlotElement;
    source: Embedded.HTMLSourceElement;
    span: Text.HTMLSpanElement;
    style: Page.HTMLStyleElement;
    table: Tables.HTMLTableElement;
    tbody: Tables.HTMLTableSectionElement;
    td: Tables.HTMLTableCellElement;
    template: Page.HTMLTemplateElement;
    textarea: Forms.HTMLTextAreaElement;
    tfoot: Tables.HTMLTableSectionElement;
    th: Tables.HTMLTableCellElement;
    thead: Tables.HTMLTableSectionElement;
    time: Text.HTMLTimeElement;
    title: Page.HTMLTitleElement;
    tr: Tables.HTMLTableRowElement;
    track: Embedded.HTMLTrackElement;
    ul: Text.HTMLUListElement;
    video: Embedded.HTMLVideoElement;
    xmp: Text.HTMLPreElement;
};
declare interface HTMLEmbedElement extends HTMLElement {
    src: string;
    name: string;
    type: string;
    width: string;
    height: string;
}
declare const HTMLEmbedElement: ElementInterface<HTMLEmbedElement>;
declare interface HTMLFieldSetElement extends FormControl {
    readonly elements: HTMLCollection;
    readonly type: string;
    disabled: boolean;
}
declare const HTMLFieldSetElement: ElementInterface<HTMLFieldSetElement>;
declare interface HTMLFontElement extends HTMLElement {
}
declare const HTMLFontElement: ElementInterface<HTMLFontElement>;
declare interface HTMLFormControlsCollection extends Omit<HTMLCollection, 'namedItem'> {
    namedItem(name: string): Element | RadioNodeList | null;
}
declare interface HTMLFormElement extends HTMLElement {
    readonly elements: HTMLFormControlsCollection;
    readonly length: number;
    action: string;
    method: string;
    enctype: string;
    encoding: string;
    autocomplete: string;
    name: string;
    target: string;
    acceptCharset: string;
    noValidate: boolean;
    rel: string;
    readonly relList: DOMTokenList;
    reset(): void;
}
declare const HTMLFormElement: ElementInterface<HTMLFormElement>;
declare interface HTMLFragmentOptions extends HTMLOptions {
    context?: Element | string;
}
declare interface HTMLFrameElement extends HTMLElement {
    src: string;
    longDesc: string;
    name: string;
}
declare const HTMLFrameElement: ElementInterface<HTMLFrameElement>;
declare interface HTMLFrameSetElement extends HTMLElement {
}
declare const HTMLFrameSetElement: ElementInterface<HTMLFrameSetElement>;
declare interface HTMLHeadElement extends HTMLElement {
}
declare const HTMLHeadElement: ElementInterface<HTMLHeadElement>;
declare interface HTMLHeadingElement extends HTMLElement {
    align: string;
}
declare const HTMLHeadingElement: ElementInterface<HTMLHeadingElement>;
declare interface HTMLHRElement extends HTMLElement {
    align: string;
}
declare const HTMLHRElement: ElementInterface<HTMLHRElement>;
declare interface HTMLHtmlElement extends HTMLElement {
}
declare const HTMLHtmlElement: ElementInterface<HTMLHtmlElement>;
declare interface HTMLIFrameElement extends HTMLElement {
    src: string;
    longDesc: string;
    name: string;
    srcdoc: string;
    allow: string;
    align: string;
    width: string;
    height: string;
    allowFullscreen: boolean;
    readonly sandbox: DOMTokenList;
    loading: string;
}
declare const HTMLIFrameElement: ElementInterface<HTMLIFrameElement>;
declare interface HTMLImageElement extends HTMLElement {
    src: string;
    longDesc: string;
    alt: string;
    srcset: string;
    sizes: string;
    name: string;
    useMap: string;
    align: string;
    width: number;
    height: number;
    isMap: boolean;
    loading: string;
    crossOrigin: string | null;
}
declare const HTMLImageElement: ElementInterface<HTMLImageElement>;
declare interface HTMLInputElement extends TextControl {
    type: string;
    checked: boolean;
    defaultChecked: boolean;
    multiple: boolean;
    src: string;
    formAction: string;
    alt: string;
    accept: string;
    min: string;
    max: string;
    step: string;
    pattern: string;
    size: number;
}
declare const HTMLInputElement: ElementInterface<HTMLInputElement>;
declare interface HTMLLabelElement extends HTMLElement {
    htmlFor: string;
    readonly control: HTMLElement | null;
    readonly form: HTMLFormElement | null;
}
declare const HTMLLabelElement: ElementInterface<HTMLLabelElement>;
declare interface HTMLLegendElement extends HTMLElement {
}
declare const HTMLLegendElement: ElementInterface<HTMLLegendElement>;
declare interface HTMLLIElement extends HTMLElement {
    type: string;
    value: number;
}
declare const HTMLLIElement: ElementInterface<HTMLLIElement>;
declare interface HTMLLinkElement extends HTMLElement {
    href: string;
    target: string;
    hreflang: string;
    charset: string;
    type: string;
    media: string;
    integrity: string;
    rel: string;
    readonly relList: DOMTokenList;
    readonly sizes: DOMTokenList;
    disabled: boolean;
    crossOrigin: string | null;
}
declare const HTMLLinkElement: ElementInterface<HTMLLinkElement>;
declare interface HTMLMapElement extends HTMLElement {
    name: string;
}
declare const HTMLMapElement: ElementInterface<HTMLMapElement>;
declare interface HTMLMarqueeElement extends HTMLElement {
}
declare const HTMLMarqueeElement: ElementInterface<HTMLMarqueeElement>;
declare interface HTMLMediaElement extends HTMLElement {
    src: string;
    autoplay: boolean;
    controls: boolean;
    loop: boolean;
    defaultMuted: boolean;
    crossOrigin: string | null;
}
declare const HTMLMediaElement: ElementInterface<HTMLMediaElement>;
declare interface HTMLMenuElement extends HTMLElement {
}
declare const HTMLMenuElement: ElementInterface<HTMLMenuElement>;
declare interface HTMLMetaElement extends HTMLElement {
    name: string;
    content: string;
    httpEquiv: string;
    media: string;
}
declare const HTMLMetaElement: ElementInterface<HTMLMetaElement>;
declare interface HTMLMeterElement extends HTMLElement, Labelable {
    value: number;
    min: number;
    max: number;
    low: number;
    high: number;
    optimum: number;
}
declare const HTMLMeterElement: ElementInterface<HTMLMeterElement>;
declare interface HTMLModElement extends HTMLElement {
    cite: string;
    dateTime: string;
}
declare const HTMLModElement: ElementInterface<HTMLModElement>;
declare interface HTMLObjectElement extends HTMLElement {
    data: string;
    name: string;
    type: string;
    width: string;
    height: string;
    readonly form: HTMLFormElement | null;
}
declare const HTMLObjectElement: ElementInterface<HTMLObjectElement>;
declare interface HTMLOListElement extends HTMLElement {
    type: string;
    start: number;
    reversed: boolean;
}
declare const HTMLOListElement: ElementInterface<HTMLOListElement>;
declare interface HTMLOptGroupElement extends HTMLElement {
    label: string;
    disabled: boolean;
}
declare const HTMLOptGroupElement: ElementInterface<HTMLOptGroupElement>;
declare interface HTMLOptionElement extends HTMLElement {
    value: string;
    label: string;
    text: string;
    selected: boolean;
    defaultSelected: boolean;
    disabled: boolean;
    readonly index: number;
    readonly form: HTMLFormElement | null;
}
declare const HTMLOptionElement: ElementInterface<HTMLOptionElement>;
declare interface HTMLOptions extends ParseOptions {
    scripting?: boolean;
}
declare class HTMLOptionsCollection extends HTMLCollection<HTMLOptionElement> {
    get length(): number;
    set length(length: number);
    get selectedIndex(): number;
    set selectedIndex(index: number);
    add(option: Element, before?: Element | number | null): void;
    remove(index: number): void;
}
declare interface HTMLOutputElement extends FormControl, Labelable {
    value: string;
    readonly type: string;
}
declare const HTMLOutputElement: ElementInterface<HTMLOutputElement>;
declare interface HTMLParagraphElement extends HTMLElement {
    align: string;
}
declare const HTMLParagraphElement: ElementInterface<HTMLParagraphElement>;
declare interface HTMLParamElement extends HTMLElement {
    name: string;
    value: string;
}
declare const HTMLParamElement: ElementInterface<HTMLParamElement>;
declare interface HTMLPictureElement extends HTMLElement {
}
declare const HTMLPictureElement: ElementInterface<HTMLPictureElement>;
declare interface HTMLPreElement extends HTMLElement {
}
declare const HTMLPreElement: ElementInterface<HTMLPreElement>;
declare interface HTMLProgressElement extends HTMLElement, Labelable {
    value: number;
    max: number;
}
declare const HTMLProgressElement: ElementInterface<HTMLProgressElement>;
declare interface HTMLQuoteElement extends HTMLElement {
    cite: string;
}
declare const HTMLQuoteElement: ElementInterface<HTMLQuoteElement>;
declare interface HTMLScriptElement extends HTMLElement {
    src: string;
    text: string;
    type: string;
    charset: string;
    integrity: string;
    async: boolean;
    defer: boolean;
    noModule: boolean;
    crossOrigin: string | null;
}
declare const HTMLScriptElement: ElementInterface<HTMLScriptElement>;
declare interface HTMLSelectedContentElement extends HTMLElement {
}
declare const HTMLSelectedContentElement: ElementInterface<HTMLSelectedContentElement>;
declare interface HTMLSelectElement extends FormControl, Labelable {
    value: string;
    selectedIndex: number;
    readonly options: HTMLOptionsCollection;
    readonly selectedOptions: HTMLCollection<HTMLOptionElement>;
    length: number;
    readonly type: string;
    disabled: boolean;
    required: boolean;
    multiple: boolean;
    size: number;
    item(index: number): HTMLOptionElement | null;
    namedItem(name: string): HTMLOptionElement | null;
    add(option: Element, before?: Element | number | null): void;
    remove(index?: number): void;
}
declare const HTMLSelectElement: ElementInterface<HTMLSelectElement>;
declare interface HTMLSlotElement extends HTMLElement {
    name: string;
}
declare const HTMLSlotElement: ElementInterface<HTMLSlotElement>;
declare interface HTMLSourceElement extends HTMLElement {
    src: string;
    srcset: string;
    sizes: string;
    media: string;
    type: string;
    width: number;
    height: number;
}
declare const HTMLSourceElement: ElementInterface<HTMLSourceElement>;
declare interface HTMLSpanElement extends HTMLElement {
}
declare const HTMLSpanElement: ElementInterface<HTMLSpanElement>;
declare interface HTMLStyleElement extends HTMLElement {
    media: string;
    type: string;
}
declare const HTMLStyleElement: ElementInterface<HTMLStyleElement>;
declare interface HTMLTableCaptionElement extends HTMLElement {
    align: string;
}
declare const HTMLTableCaptionElement: ElementInterface<HTMLTableCaptionElement>;
declare interface HTMLTableCellElement extends HTMLElement {
    readonly cellIndex: number;
    colSpan: number;
    rowSpan: number;
    scope: string;
    abbr: string;
    headers: string;
    align: string;
    width: string;
    height: string;
}
declare const HTMLTableCellElement: ElementInterface<HTMLTableCellElement>;
declare interface HTMLTableColElement extends HTMLElement {
    span: number;
    align: string;
}
declare const HTMLTableColElement: ElementInterface<HTMLTableColElement>;
declare interface HTMLTableElement extends HTMLElement {
    readonly rows: HTMLCollection<HTMLTableRowElement>;
    insertRow(index?: number): HTMLTableRowElement;
    deleteRow(index: number): void;
    readonly tBodies: HTMLCollection<HTMLTableSectionElement>;
    createTBody(): HTMLTableSectionElement;
    caption: HTMLTableCaptionElement | null;
    createCaption(): HTMLTableCaptionElement;
    deleteCaption(): void;
    tHead: HTMLTableSectionElement | null;
    createTHead(): HTMLTableSectionElement;
    deleteTHead(): void;
    tFoot: HTMLTableSectionElement | null;
    createTFoot(): HTMLTableSectionElement;
    deleteTFoot(): void;
    align: string;
    border: string;
    summary: string;
    width: string;
}
declare const HTMLTableElement: ElementInterface<HTMLTableElement>;
declare interface HTMLTableRowElement extends HTMLElement {
    readonly cells: HTMLCollection<HTMLTableCellElement>;
    readonly rowIndex: number;
    readonly sectionRowIndex: number;
    insertCell(index?: number): HTMLTableCellElement;
    deleteCell(index: number): void;
    align: string;
}
declare const HTMLTableRowElement: ElementInterface<HTMLTableRowElement>;
declare interface HTMLTableSectionElement extends HTMLElement {
    readonly rows: HTMLCollection<HTMLTableRowElement>;
    insertRow(index?: number): HTMLTableRowElement;
    deleteRow(index: number): void;
    align: string;
}
declare const HTMLTableSectionElement: ElementInterface<HTMLTableSectionElement>;
declare interface HTMLTemplateElement extends HTMLElement {
    readonly content: DocumentFragment;
}
declare const HTMLTemplateElement: ElementInterface<HTMLTemplateElement>;
declare interface HTMLTextAreaElement extends TextControl {
    readonly type: string;
    cols: number;
    rows: number;
}
declare const HTMLTextAreaElement: ElementInterface<HTMLTextAreaElement>;
declare interface HTMLTimeElement extends HTMLElement {
    dateTime: string;
}
declare const HTMLTimeElement: ElementInterface<HTMLTimeElement>;
declare interface HTMLTitleElement extends HTMLElement {
    text: string;
}
declare const HTMLTitleElement: ElementInterface<HTMLTitleElement>;
declare interface HTMLTrackElement extends HTMLElement {
    src: string;
    label: string;
    srclang: string;
    kind: string;
    default: boolean;
}
declare const HTMLTrackElement: ElementInterface<HTMLTrackElement>;
declare interface HTMLUListElement extends HTMLElement {
    type: string;
}
declare const HTMLUListElement: ElementInterface<HTMLUListElement>;
declare interface HTMLUnknownElement extends HTMLElement {
}
declare const HTMLUnknownElement: ElementInterface<HTMLUnknownElement>;
declare interface HTMLVideoElement extends HTMLMediaElement {
    poster: string;
    width: number;
    height: number;
}
declare const HTMLVideoElement: ElementInterface<HTMLVideoElement>;
declare interface Hyperlink extends HTMLElement {
    href: string;
    readonly origin: string;
    protocol: string;
    username: string;
    password: string;
    host: string;
    hostname: string;
    port: string;
    pathname: string;
    get search(): string & HTMLElement['search'];
    set search(query: string);
    hash: string;
    target: string;
    download: string;
    ping: string;
    coords: string;
    shape: string;
    rel: string;
    readonly relList: DOMTokenList;
}
declare type Input = string | ArrayBufferView | ArrayBufferLike;
declare type InsertPosition = 'beforebegin' | 'afterbegin' | 'beforeend' | 'afterend';
declare abstract class IterableCollection<T> extends Collection<T> {
    forEach(callback: (item: T, index: number, list: this) => void, thisArg?: unknown): void;
    keys(): IterableIterator<number>;
    values(): IterableIterator<T>;
    entries(): IterableIterator<[number, T]>;
}
declare class JSDOM {
    readonly window: DOMWindow;
    constructor(input?: Input, options?: ConstructorOptions);
    serialize(): string;
    static fragment(markup?: Input): DocumentFragment;
    static fromURL(_url: string, _options?: ConstructorOptions): Promise<never>;
    static fromFile(_path: string, _options?: ConstructorOptions): Promise<never>;
}
declare interface Junction {
    readonly type: 'or' | 'and' | 'union';
    readonly operands: readonly Expression[];
}
declare interface KindTest {
    readonly type: 'node' | 'text' | 'comment' | 'processing-instruction';
    readonly target?: string;
}
declare interface Labelable {
    readonly labels: NodeList<HTMLLabelElement>;
}
declare type LastCompound<S> = AfterLast<AfterLast<AfterLast<AfterLast<Trimmed<S>, ' '>, '>'>, '+'>, '~'>;
declare class LimitError extends Error {
    readonly name = "LimitError";
    readonly limit: keyof Limits;
    constructor(limit: keyof Limits, reason: string, place?: Place);
}
declare interface Limits {
    inputSize: number;
    depth: number;
    attributes: number;
    entityExpansion: number;
    nodesPerByte: number;
    queryDepth: number;
}
declare interface Literal {
    readonly type: 'literal';
    readonly value: string | number;
}
declare interface Located {
    readonly location: SourceLocation | null;
}
declare type Location = Readonly<Record<'href' | 'origin' | 'protocol' | 'host' | 'hostname' | 'port' | 'pathname' | 'search' | 'hash', string>>;
declare interface MathMLElement extends Element {
}
declare const MathMLElement: ElementInterface<MathMLElement>;
declare class NamedNodeMap extends Collection<Attr> {
    getNamedItem(qualifiedName: string): Attr | null;
    getNamedItemNS(namespace: string | null, localName: string): Attr | null;
    setNamedItem(attribute: Attr): Attr | null;
    setNamedItemNS(attribute: Attr): Attr | null;
    removeNamedItem(qualifiedName: string): Attr;
    removeNamedItemNS(namespace: string | null, localName: string): Attr;
}
declare interface NameTest {
    readonly type: 'name';
    readonly prefix: string | null;
    readonly namespace: string | null;
    readonly localName: string;
}
declare interface Negation {
    readonly type: 'negation';
    readonly operand: Expression;
}
declare interface Node extends Readonly<Record<ConstantName, number>> {
}
declare abstract class Node {
    static readonly ELEMENT_NODE = 1;
    static readonly ATTRIBUTE_NODE = 2;
    static readonly TEXT_NODE = 3;
    static readonly CDATA_SECTION_NODE = 4;
    static readonly ENTITY_REFERENCE_NODE = 5;
    static readonly ENTITY_NODE = 6;
    static readonly PROCESSING_INSTRUCTION_NODE = 7;
    static readonly COMMENT_NODE = 8;
    static readonly DOCUMENT_NODE = 9;
    static readonly DOCUMENT_TYPE_NODE = 10;
    static readonly DOCUMENT_FRAGMENT_NODE = 11;
    static readonly NOTATION_NODE = 12;
    static readonly DOCUMENT_POSITION_DISCONNECTED: number;
    static readonly DOCUMENT_POSITION_PRECEDING: number;
    static readonly DOCUMENT_POSITION_FOLLOWING: number;
    static readonly DOCUMENT_POSITION_CONTAINS: number;
    static readonly DOCUMENT_POSITION_CONTAINED_BY: number;
    static readonly DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: number;
    abstract get nodeType(): number;
    abstract get nodeName(): string;
    get nodeValue(): string | null;
    set nodeValue(_value: string | null);
    get textContent(): string | null;
    set textContent(value: string | null);
    get ownerDocument(): Document | null;
    get baseURI(): string;
    get isConnected(): boolean;
    get location(): SourceLocation | null;
    get path(): string;
    get parentNode(): ParentNode | null;
    get parentElement(): Element | null;
    get childNodes(): NodeList<ChildNode>;
    get firstChild(): ChildNode | null;
    get lastChild(): ChildNode | null;
    get previousSibling(): ChildNode | null;
    get nextSibling(): ChildNode | null;
    getRootNode(_options?: {
        composed?: boolean;
    }): Node;
    hasChildNodes(): boolean;
    contains(other: Node | null): boolean;
    compareDocumentPosition(other: Node): number;
    isEqualNode(other: Node | null): boolean;
    isSameNode(other: Node | null): boolean;
    cloneNode(deep?: boolean): this;
    normalize(): void;
    lookupNamespaceURI(prefix: string | null): string | null;
    lookupPrefix(namespace: string | null): string | null;
    isDefaultNamespace(namespace: string | null): boolean;
    appendChild<T extends Node>(node: T): T;
    insertBefore<T extends Node>(node: T, child: Node | null): T;
    replaceChild<T extends Node>(node: Node, child: T): T;
    removeChild<T extends Node>(child: T): T;
}
declare type NodeFilter = ((node: Node) => number) | {
    acceptNode(node: Node): number;
};
declare const NodeFilter: {
    readonly FILTER_ACCEPT: 1;
    readonly FILTER_REJECT: 2;
    readonly FILTER_SKIP: 3;
    readonly SHOW_ALL: number;
    readonly SHOW_ELEMENT: 1;
    readonly SHOW_ATTRIBUTE: 2;
    readonly SHOW_TEXT: 4;
    readonly SHOW_CDATA_SECTION: 8;
    readonly SHOW_ENTITY_REFERENCE: 16;
    readonly SHOW_ENTITY: 32;
    readonly SHOW_PROCESSING_INSTRUCTION: 64;
    readonly SHOW_COMMENT: 128;
    readonly SHOW_DOCUMENT: 256;
    readonly SHOW_DOCUMENT_TYPE: 512;
    readonly SHOW_DOCUMENT_FRAGMENT: 1024;
    readonly SHOW_NOTATION: 2048;
};
declare class NodeIterator extends Traverser {
    #private;
    get referenceNode(): Node;
    get pointerBeforeReferenceNode(): boolean;
    nextNode(): Node | null;
    previousNode(): Node | null;
    detach(): void;
}
declare class NodeList<T = Node> extends IterableCollection<T> {
}
declare type NodeListOf<T> = NodeList<T>;
declare type NodeTest = NameTest | KindTest;
declare abstract class NonDocumentTypeChildNode extends ChildNode {
    get previousElementSibling(): Element | null;
    get nextElementSibling(): Element | null;
}
declare interface Notation {
    name: string;
    publicId: string | null;
    systemId: string | null;
}
declare interface ObjectOptions<Value = string> {
    arrays?: readonly string[] | boolean;
    camelCase?: boolean;
    attributePrefix?: string;
    textKey?: string;
    trim?: boolean;
    convert?: (text: string, name: string) => Value;
}
declare type ObjectValue<Value = string> = Value | ObjectValue<Value>[] | {
    [key: string]: ObjectValue<Value>;
};
declare namespace Page {
    export {
        HTMLDocumentMembers,
        HTMLBaseElement,
        HTMLBodyElement,
        HTMLHeadElement,
        HTMLHtmlElement,
        HTMLLinkElement,
        HTMLMetaElement,
        HTMLScriptElement,
        HTMLSlotElement,
        HTMLStyleElement,
        HTMLTemplateElement,
        HTMLTitleElement
    }
}
declare abstract class ParentNode extends Node {
    get childNodes(): NodeList<ChildNode>;
    get children(): HTMLCollection;
    get firstElementChild(): Element | null;
    get lastElementChild(): Element | null;
    get childElementCount(): number;
    prepend(...nodes: (Node | string)[]): void;
    append(...nodes: (Node | string)[]): void;
    replaceChildren(...nodes: (Node | string)[]): void;
    moveBefore(node: Node, child: Node | null): void;
    querySelector<S extends string>(selectors: S): ElementFor<S, Element> | null;
    querySelector<E extends ElementLike>(selectors: string): E | null;
    querySelectorAll<S extends string>(selectors: S): NodeList<ElementFor<S, Element>>;
    querySelectorAll<E extends ElementLike>(selectors: string): NodeList<E>;
    css<S extends string>(selector: S, options?: QueryOptions): ElementFor<S, Element>[];
    css<E extends ElementLike>(selector: string, options?: QueryOptions): E[];
    atCss<S extends string>(selector: S, options?: QueryOptions): ElementFor<S, Element> | null;
    atCss<E extends ElementLike>(selector: string, options?: QueryOptions): E | null;
    xpath<N extends Node = Node>(path: string, options?: QueryOptions): N[];
    atXPath<N extends Node = Node>(path: string, options?: QueryOptions): N | null;
    xpathValue(expression: string, options?: QueryOptions): string | number | boolean | Node[];
    search<N extends Node = Node>(text: string, options?: QueryOptions): N[];
    at<N extends Node = Node>(text: string, options?: QueryOptions): N | null;
}
declare interface Parse5Node {
    readonly nodeName: string;
}
declare const parse5Tree: Tree<Parse5Node>;
declare class ParseError extends Error {
    readonly name = "ParseError";
    readonly code: string;
    readonly reason: string;
    readonly line: number;
    readonly column: number;
    readonly offset: number;
    readonly excerpt: string;
    constructor(code: string, reason: string, place: Place, excerpt?: string);
}
declare function parseHTML(input: Input, options?: HTMLOptions): Document;
declare function parseHTMLFragment(input: Input, options?: HTMLFragmentOptions): DocumentFragment;
declare interface ParseOptions {
    url?: string;
    encoding?: string;
    contentType?: string | null;
    locations?: boolean;
    onError?: (error: ParseError) => void;
    limits?: Partial<Limits>;
}
declare function parseStream(source: Source, options?: StreamOptions): Promise<Document>;
declare function parseXML(input: Input, options?: XMLOptions): Document;
declare interface Path {
    readonly type: 'path';
    readonly from: 'root' | 'context' | Expression;
    readonly steps: readonly Step[];
}
declare interface Place {
    readonly line: number;
    readonly column: number;
    readonly offset: number;
}
declare type PlainTag = 'abbr' | 'acronym' | 'address' | 'article' | 'aside' | 'b' | 'basefont' | 'bdi' | 'bdo' | 'big' | 'center' | 'cite' | 'code' | 'dd' | 'dfn' | 'dt' | 'em' | 'figcaption' | 'figure' | 'footer' | 'header' | 'hgroup' | 'i' | 'kbd' | 'main' | 'mark' | 'nav' | 'nobr' | 'noembed' | 'noframes' | 'noscript' | 'plaintext' | 'rb' | 'rp' | 'rt' | 'rtc' | 'ruby' | 's' | 'samp' | 'search' | 'section' | 'small' | 'strike' | 'strong' | 'sub' | 'summary' | 'sup' | 'tt' | 'u' | 'var' | 'wbr';
declare class ProcessingInstruction extends CharacterData {
    constructor(target: string, data?: string);
    get nodeType(): number;
    get nodeName(): string;
    get target(): string;
}
declare interface ProcessingInstruction extends PseudoAttributes {
}
declare interface ProcessingInstructionEvent extends Located {
    readonly type: 'processingInstruction';
    readonly target: string;
    readonly data: string;
}
declare abstract class PseudoAttributes {
    hasAttributes(): boolean;
    getAttributeNames(): string[];
    getAttribute(name: string): string | null;
    hasAttribute(name: string): boolean;
    setAttribute(name: string, value: string): void;
    removeAttribute(name: string): void;
    toggleAttribute(name: string, force?: boolean): boolean;
}
declare type PseudoClass<N> = string | {
    test(element: N, ...args: string[]): unknown;
}['test'];
declare interface PushOptions extends HTMLOptions, XMLOptions {
    type?: 'xml' | 'html';
}
declare interface PushParser {
    write(chunk: Input): void;
    end(chunk?: Input): void;
}
declare class Query<N extends object> {
    readonly ast: Expression;
    readonly language: 'css' | 'xpath';
    all(node: N, options?: RunOptions<N>): N[];
    first(node: N, options?: RunOptions<N>): N | null;
    value(node: N, options?: RunOptions<N>): Value<N>;
    matches(node: N, options?: RunOptions<N>): boolean;
    toString(options?: {
        optimized?: boolean;
    }): string;
}
declare class QueryError extends Error {
    readonly name = "QueryError";
    readonly code: string;
    readonly reason: string;
    readonly query: string;
    readonly offset: number;
    constructor(code: string, reason: string, query: string, offset: number);
}
declare type QueryLanguage = 'css' | 'xpath';
declare function queryLanguage(query: string): QueryLanguage;
declare type QueryOptions = QueryOptions_2<Node, Element>;
declare interface QueryOptions_2<N, E = N> {
    namespaces?: Readonly<Record<string, string>>;
    variables?: Variables<N>;
    functions?: Readonly<Record<string, XPathFunction<N>>>;
    pseudoClasses?: Readonly<Record<string, PseudoClass<E>>>;
    limits?: Partial<Limits>;
}
declare class RadioNodeList extends NodeList<Element> {
    get value(): string;
    set value(value: string);
}
declare function readTime(source: Node | string | null | undefined, options?: TimeOptions): Date | null;
declare interface RunOptions<N> {
    variables?: Variables<N>;
}
export declare namespace ryoba {
    export {
        LimitError,
        ParseError,
        QueryError,
        type Limits,
        type HTMLOptions,
        type ParseOptions,
        type XMLOptions,
        DOMParser,
        type DOMParserSupportedType,
        type Input,
        parseHTML,
        parseHTMLFragment,
        type HTMLFragmentOptions,
        parseXML,
        serialize,
        XMLSerializer,
        type SerializeOptions,
        Attr,
        CDATASection,
        CharacterData,
        Comment,
        ProcessingInstruction,
        Text_2 as Text,
        type ChildNode,
        DOMTokenList,
        HTMLCollection,
        type HTMLCollectionOf,
        NamedNodeMap,
        NodeList,
        type NodeListOf,
        DocumentFragment,
        DocumentType,
        Document,
        XMLDocument,
        DOMImplementation,
        Element,
        type SourceLocation,
        type InsertPosition,
        Node,
        type ParentNode,
        NodeFilter,
        NodeIterator,
        TreeWalker,
        XPathEvaluator,
        XPathExpression,
        XPathResult,
        type QueryOptions,
        type XPathNSResolver,
        HTMLBaseElement,
        HTMLBodyElement,
        HTMLHeadElement,
        HTMLHtmlElement,
        HTMLLinkElement,
        HTMLMetaElement,
        HTMLScriptElement,
        HTMLSlotElement,
        HTMLStyleElement,
        HTMLTemplateElement,
        HTMLTitleElement,
        HTMLElement,
        HTMLUnknownElement,
        MathMLElement,
        SVGElement,
        SVGSVGElement,
        HTMLAudioElement,
        HTMLCanvasElement,
        HTMLEmbedElement,
        HTMLFrameElement,
        HTMLFrameSetElement,
        HTMLIFrameElement,
        HTMLImageElement,
        HTMLMapElement,
        HTMLMediaElement,
        HTMLObjectElement,
        HTMLParamElement,
        HTMLPictureElement,
        HTMLSourceElement,
        HTMLTrackElement,
        HTMLVideoElement,
        HTMLButtonElement,
        HTMLDataListElement,
        HTMLFieldSetElement,
        HTMLFormElement,
        HTMLInputElement,
        HTMLLabelElement,
        HTMLLegendElement,
        HTMLMeterElement,
        HTMLOptGroupElement,
        HTMLOptionElement,
        HTMLOutputElement,
        HTMLProgressElement,
        HTMLSelectElement,
        HTMLSelectedContentElement,
        HTMLTextAreaElement,
        HTMLTableCaptionElement,
        HTMLTableCellElement,
        HTMLTableColElement,
        HTMLTableElement,
        HTMLTableRowElement,
        HTMLTableSectionElement,
        HTMLAnchorElement,
        HTMLAreaElement,
        HTMLBRElement,
        HTMLDListElement,
        HTMLDataElement,
        HTMLDetailsElement,
        HTMLDialogElement,
        HTMLDirectoryElement,
        HTMLDivElement,
        HTMLFontElement,
        HTMLHRElement,
        HTMLHeadingElement,
        HTMLLIElement,
        HTMLMarqueeElement,
        HTMLMenuElement,
        HTMLModElement,
        HTMLOListElement,
        HTMLParagraphElement,
        HTMLPreElement,
        HTMLQuoteElement,
        HTMLSpanElement,
        HTMLTimeElement,
        HTMLUListElement,
        type HTMLFormControlsCollection,
        type HTMLElementTagNameMap,
        type DOMStringMap,
        RadioNodeList,
        HTMLOptionsCollection,
        type CSSStyleDeclaration
    }
}
declare namespace ryoba_2 {
    export {
        LimitError,
        ParseError,
        QueryError,
        Limits,
        HTMLOptions,
        ParseOptions,
        XMLOptions,
        DOMParser,
        DOMParserSupportedType,
        Input,
        parseHTML,
        parseHTMLFragment,
        HTMLFragmentOptions,
        parseXML,
        serialize,
        XMLSerializer,
        SerializeOptions,
        Attr,
        CDATASection,
        CharacterData,
        Comment,
        ProcessingInstruction,
        Text_2 as Text,
        ChildNode,
        DOMTokenList,
        HTMLCollection,
        HTMLCollectionOf,
        NamedNodeMap,
        NodeList,
        NodeListOf,
        DocumentFragment,
        DocumentType,
        Document,
        XMLDocument,
        DOMImplementation,
        Element,
        SourceLocation,
        InsertPosition,
        Node,
        ParentNode,
        NodeFilter,
        NodeIterator,
        TreeWalker,
        XPathEvaluator,
        XPathExpression,
        XPathResult,
        QueryOptions,
        XPathNSResolver,
        HTMLBaseElement,
        HTMLBodyElement,
        HTMLHeadElement,
        HTMLHtmlElement,
        HTMLLinkElement,
        HTMLMetaElement,
        HTMLScriptElement,
        HTMLSlotElement,
        HTMLStyleElement,
        HTMLTemplateElement,
        HTMLTitleElement,
        HTMLElement,
        HTMLUnknownElement,
        MathMLElement,
        SVGElement,
        SVGSVGElement,
        HTMLAudioElement,
        HTMLCanvasElement,
        HTMLEmbedElement,
        HTMLFrameElement,
        HTMLFrameSetElement,
        HTMLIFrameElement,
        HTMLImageElement,
        HTMLMapElement,
        HTMLMediaElement,
        HTMLObjectElement,
        HTMLParamElement,
        HTMLPictureElement,
        HTMLSourceElement,
        HTMLTrackElement,
        HTMLVideoElement,
        HTMLButtonElement,
        HTMLDataListElement,
        HTMLFieldSetElement,
        HTMLFormElement,
        HTMLInputElement,
        HTMLLabelElement,
        HTMLLegendElement,
        HTMLMeterElement,
        HTMLOptGroupElement,
        HTMLOptionElement,
        HTMLOutputElement,
        HTMLProgressElement,
        HTMLSelectElement,
        HTMLSelectedContentElement,
        HTMLTextAreaElement,
        HTMLTableCaptionElement,
        HTMLTableCellElement,
        HTMLTableColElement,
        HTMLTableElement,
        HTMLTableRowElement,
        HTMLTableSectionElement,
        HTMLAnchorElement,
        HTMLAreaElement,
        HTMLBRElement,
        HTMLDListElement,
        HTMLDataElement,
        HTMLDetailsElement,
        HTMLDialogElement,
        HTMLDirectoryElement,
        HTMLDivElement,
        HTMLFontElement,
        HTMLHRElement,
        HTMLHeadingElement,
        HTMLLIElement,
        HTMLMarqueeElement,
        HTMLMenuElement,
        HTMLModElement,
        HTMLOListElement,
        HTMLParagraphElement,
        HTMLPreElement,
        HTMLQuoteElement,
        HTMLSpanElement,
        HTMLTimeElement,
        HTMLUListElement,
        HTMLFormControlsCollection,
        HTMLElementTagNameMap,
        DOMStringMap,
        RadioNodeList,
        HTMLOptionsCollection,
        CSSStyleDeclaration
    }
}
export declare namespace ryoba_jsdom {
    export {
        type DOMWindow,
        type ConstructorOptions,
        JSDOM
    }
}
export declare namespace ryoba_query {
    export {
        compileCSS,
        compileXPath,
        compileQuery,
        cssToXPath,
        LimitError,
        QueryError,
        queryLanguage,
        type QueryLanguage,
        type Expression,
        type NodeTest,
        type Step,
        type AttributeNode,
        type FunctionContext,
        type PseudoClass,
        type Value,
        type Variables,
        type XPathFunction,
        type Query,
        type RunOptions,
        type Tree,
        type TreeAttribute,
        domhandlerTree,
        type DomhandlerNode,
        parse5Tree,
        type Parse5Node,
        type StandardNode,
        type CompileOptions
    }
}
export declare namespace ryoba_stream {
    export {
        type Notation,
        type CDATAEvent,
        type CommentEvent,
        type DoctypeEvent,
        type EndElementEvent,
        type ErrorEvent,
        type EventAttribute,
        type EventName,
        type Located,
        type ProcessingInstructionEvent,
        type StartElementEvent,
        type StreamEvent,
        type StreamHandler,
        type TextEvent,
        createParser,
        events,
        type PushParser,
        type PushOptions,
        type SelectOptions,
        type StreamOptions,
        parseStream,
        select,
        type Signal,
        type Source,
        type WebStream
    }
}
export declare namespace ryoba_tools {
    export {
        build,
        type BuildAttributes,
        type BuildChild,
        type BuildOptions,
        type BuildSpec,
        type Built,
        check,
        type CheckOptions,
        diff,
        equivalent,
        type CompareOptions,
        type Difference,
        extract,
        type Extracted,
        type Field,
        type Shape,
        tableRecords,
        type TableOptions,
        readTime,
        type TimeOptions,
        toObject,
        type ObjectOptions,
        type ObjectValue
    }
}
declare function select(source: Source, query: string, options?: SelectOptions): AsyncIterableIterator<Element>;
declare interface SelectOptions extends StreamOptions, Omit<QueryOptions_2<Node, Element>, 'functions'> {
}
declare function serialize(node: Node, options?: SerializeOptions): string;
declare interface SerializeOptions {
    as?: 'html' | 'xml';
    indent?: number | string | boolean;
    implied?: boolean;
}
declare interface Shape {
    readonly [name: string]: string | Field | readonly (string | Field)[];
}
declare interface Signal {
    readonly reason: unknown;
    throwIfAborted(): void;
    addEventListener(type: 'abort', listener: () => void): void;
    removeEventListener(type: 'abort', listener: () => void): void;
}
declare type Source = Input | Iterable<Input> | AsyncIterable<Input> | WebStream;
declare interface SourceLocation {
    line: number;
    column: number;
    start: number;
    end: number;
    contentStart?: number;
    contentEnd?: number;
}
declare interface SpecialNodes {
    '#document': Document;
    '#fragment': DocumentFragment;
    '#doctype': DocumentType;
    '#comment': Comment;
    '#cdata': CDATASection | DocumentFragment;
}
declare interface StandardNode {
    readonly nodeType: number;
}
declare interface StartElementEvent extends EventName, Located {
    readonly type: 'startElement';
    readonly attributes: readonly EventAttribute[];
    getAttribute(name: string): string | null;
}
declare interface Step {
    readonly axis: Axis;
    readonly test: NodeTest;
    readonly predicates: readonly Expression[];
}
declare type StreamEvent = StartElementEvent | EndElementEvent | TextEvent | CDATAEvent | CommentEvent | ProcessingInstructionEvent | DoctypeEvent | ErrorEvent;
declare type StreamHandler = {
    [Event in StreamEvent as Event['type']]?: (event: Event) => void;
};
declare interface StreamOptions extends PushOptions {
    signal?: Signal;
}
declare interface StyleMethods extends Iterable<string> {
    cssText: string;
    readonly length: number;
    item(index: number): string;
    getPropertyValue(property: string): string;
    getPropertyPriority(property: string): string;
    setProperty(property: string, value: string | null, priority?: string): void;
    removeProperty(property: string): string;
}
declare interface SVGElement extends Element {
}
declare const SVGElement: ElementInterface<SVGElement>;
declare interface SVGSVGElement extends SVGElement {
}
declare const SVGSVGElement: ElementInterface<SVGSVGElement>;
declare interface TableOptions {
    headerRows?: number;
    key?: (header: string, index: number) => string;
}
declare function tableRecords(table: Element, options?: TableOptions): Record<string, string>[];
declare namespace Tables {
    export {
        HTMLTableElement,
        HTMLTableSectionElement,
        HTMLTableRowElement,
        HTMLTableCellElement,
        HTMLTableCaptionElement,
        HTMLTableColElement
    }
}
declare type TagMap = HTMLElementTagNameMap & {
    math: MathMLElement;
    svg: SVGSVGElement;
};
declare type TagOf<S> = BeforeFirst<BeforeFirst<BeforeFirst<LastCompound<S>, '.'>, '#'>, ':'>;
declare namespace Text {
    export {
        Hyperlink,
        HTMLAnchorElement,
        HTMLAreaElement,
        HTMLBRElement,
        HTMLDataElement,
        HTMLDetailsElement,
        HTMLDialogElement,
        HTMLDirectoryElement,
        HTMLDivElement,
        HTMLDListElement,
        HTMLFontElement,
        HTMLHeadingElement,
        HTMLHRElement,
        HTMLLIElement,
        HTMLMarqueeElement,
        HTMLMenuElement,
        HTMLModElement,
        HTMLOListElement,
        HTMLParagraphElement,
        HTMLPreElement,
        HTMLQuoteElement,
        HTMLSpanElement,
        HTMLTimeElement,
        HTMLUListElement
    }
}
declare class Text_2 extends CharacterData {
    constructor(data?: string);
    get nodeType(): number;
    get nodeName(): string;
    get wholeText(): string;
    splitText(offset: number): Text_2;
}
declare interface TextControl extends FormControl, Labelable {
    value: string;
    defaultValue: string;
    placeholder: string;
    disabled: boolean;
    required: boolean;
    readOnly: boolean;
    maxLength: number;
    minLength: number;
}
declare interface TextEvent extends Located {
    readonly type: 'text';
    readonly data: string;
}
declare interface TimeOptions {
    attribute?: string;
    timeZone?: string;
    now?: Date | number;
    order?: 'dmy' | 'mdy' | 'ymd';
}
declare function toObject<Value = string>(node: Document | DocumentFragment | Element, options?: ObjectOptions<Value>): {
    [key: string]: ObjectValue<Value>;
};
declare abstract class Traverser {
    #private;
    readonly root: Node;
    readonly whatToShow: number;
    readonly filter: NodeFilter | null;
}
declare interface Tree<N extends object> {
    type(node: N): number;
    parent(node: N): N | null;
    firstChild(node: N): N | null;
    nextSibling(node: N): N | null;
    previousSibling(node: N): N | null;
    localName(node: N): string;
    data(node: N): string;
    attributes(element: N): ArrayLike<TreeAttribute>;
    namespace?(element: N): string | null;
    prefix?(element: N): string | null;
    isHTML?(node: N): boolean;
    isQuirks?(node: N): boolean;
    url?(node: N): string | undefined;
    isChecked?(element: N): boolean | undefined;
    controlValue?(element: N): string | undefined;
    lastChild?(node: N): N | null;
    attribute?(element: N, name: string): string | null;
}
declare interface TreeAttribute {
    readonly name: string;
    readonly value: string;
    readonly localName?: string | null;
    readonly namespaceURI?: string | null;
}
declare class TreeWalker extends Traverser {
    #private;
    get currentNode(): Node;
    set currentNode(node: Node);
    parentNode(): Node | null;
    firstChild(): Node | null;
    lastChild(): Node | null;
    nextSibling(): Node | null;
    previousSibling(): Node | null;
    nextNode(): Node | null;
    previousNode(): Node | null;
}
declare type Trimmed<S> = S extends `${infer Start} ` ? Trimmed<Start> : S;
declare type Unbracketed<S> = S extends `${infer Before}[${string}]${infer After}` ? Unbracketed<`${Before}.${After}`> : S extends `${infer Before}(${string})${infer After}` ? Unbracketed<`${Before}${After}`> : S;
declare type Value<N> = string | number | boolean | N[];
declare type ValueInput<N> = string | number | boolean | N | Iterable<N>;
declare interface Variable {
    readonly type: 'variable';
    readonly name: string;
}
declare type Variables<N> = Readonly<Record<string, ValueInput<N>>>;
declare interface WebStream {
    getReader(): {
        read(): Promise<{
            done?: boolean;
            value?: Input;
        }>;
        cancel(reason?: unknown): Promise<void>;
        releaseLock(): void;
    };
}
declare abstract class XMLDocument extends Document {
    static [Symbol.hasInstance](value: unknown): boolean;
}
declare interface XMLOptions extends ParseOptions {
    recover?: boolean;
}
declare class XMLSerializer {
    serializeToString(root: Node): string;
}
declare class XPathEvaluator {
    createExpression(expression: string, resolver?: XPathNSResolver | null): XPathExpression;
    createNSResolver(node: Node): Node;
    evaluate(expression: string, contextNode: Node, resolver?: XPathNSResolver | null, type?: number, result?: XPathResult | null): XPathResult;
}
declare class XPathExpression {
    evaluate(contextNode: Node, type?: number, _result?: XPathResult | null): XPathResult;
}
declare type XPathFunction<N> = {
    call(context: FunctionContext<N>, ...args: Value<N>[]): ValueInput<N> | null | undefined;
}['call'];
declare type XPathNSResolver = ((prefix: string | null) => string | null | undefined) | {
    lookupNamespaceURI(prefix: string | null): string | null | undefined;
};
declare interface XPathResult extends Readonly<Omit<typeof XPathResult, 'prototype'>> {
}
declare class XPathResult {
    static readonly ANY_TYPE = 0;
    static readonly NUMBER_TYPE = 1;
    static readonly STRING_TYPE = 2;
    static readonly BOOLEAN_TYPE = 3;
    static readonly UNORDERED_NODE_ITERATOR_TYPE = 4;
    static readonly ORDERED_NODE_ITERATOR_TYPE = 5;
    static readonly UNORDERED_NODE_SNAPSHOT_TYPE = 6;
    static readonly ORDERED_NODE_SNAPSHOT_TYPE = 7;
    static readonly ANY_UNORDERED_NODE_TYPE = 8;
    static readonly FIRST_ORDERED_NODE_TYPE = 9;
    readonly resultType: number;
    get numberValue(): number;
    get stringValue(): string;
    get booleanValue(): boolean;
    get singleNodeValue(): Node | null;
    get snapshotLength(): number;
    get invalidIteratorState(): boolean;
    snapshotItem(index: number): Node | null;
    iterateNext(): Node | null;
}
export { }
