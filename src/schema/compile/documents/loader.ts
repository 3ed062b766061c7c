// Gathers a schema's documents. It is a generator, so that one walk serves a `resolve` that answers
// at once and one that must be awaited.
import type { Limits } from '../../../base/limits.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { Chunk } from '../../../parser/input.js';
import type { Unsupplied } from '../../components.js';
import { XSI_NAMESPACE } from '../../names.js';
import { namespaceLabel } from '../../wording.js';
import { BUILT_IN_ATTRIBUTES } from './built-in-attributes.js';
import { locationFrom } from './locations.js';
import { readDocument } from './reader.js';
import type { SchemaDocument, SchemaNode } from './schema-node.js';

export interface Entry {
  readonly content: Chunk | Element;
  readonly url: string | null;
}

/** Yields each location that it needs. It is sent the content or null, or thrown the failure. */
export type Loading<T> = Generator<Unsupplied, T, Chunk | null>;

/** The least that a document counts as towards `schemaSize`, so that an endless chain of them ends. */
const DOCUMENT_SIZE = 100;

const isReference = ({ kind }: SchemaNode) =>
  kind === 'include' || kind === 'import' || kind === 'redefine';

export class Loader {
  /** Each comes after those that it names, unless they name each other. */
  readonly documents: SchemaDocument[] = [];
  /** The document that each include, import and redefine brought. */
  readonly targets = new Map<SchemaNode, SchemaDocument>();
  /** The imported document that each is, or is included by. Null for those that the user gave. */
  readonly importedWith = new Map<SchemaDocument, SchemaDocument | null>();
  readonly unsupplied: Unsupplied[] = [];
  /** By namespace, the location of a document that was left out because it is for 1.1. */
  readonly laterVersions = new Map<string | null, string>();
  size = 0;
  private readonly contents = new Map<string, Entry['content'] | null>();
  /** What has been read of each content: a chameleon is read once for each namespace. */
  private readonly readings = new Map<Entry['content'], Map<string, SchemaDocument>>();
  private readonly bytesByLength = new Map<number, Uint8Array[]>();

  constructor(
    private readonly limits: Required<Limits>,
    private readonly isLenient: boolean,
  ) {}

  *load(entries: readonly Entry[]): Loading<void> {
    const roots = entries.map(({ content, url }) => {
      const shared = this.share(content);
      if (url !== null) this.contents.set(locationFrom(null, url), shared);
      return this.read(shared, url, null, true);
    });
    const given = new Set(roots);
    for (const root of given) yield* this.walk(root, given);
  }

  private *walk(root: SchemaDocument, given: ReadonlySet<SchemaDocument>): Loading<void> {
    const stack: [SchemaDocument, SchemaNode[]][] = [];
    const visit = (document: SchemaDocument, importedWith: SchemaDocument | null) => {
      if (this.importedWith.has(document)) return;
      this.importedWith.set(document, given.has(document) ? null : importedWith);
      stack.push([document, document.root.children.filter(isReference).reverse()]);
    };
    visit(root, null);
    while (stack.length > 0) {
      const [document, references] = stack.at(-1)!;
      const reference = references.pop();
      if (reference === undefined) {
        this.documents.push(document);
        stack.pop();
      } else {
        const target = yield* this.follow(reference);
        if (target === null) continue;
        this.targets.set(reference, target);
        visit(target, reference.kind === 'import' ? target : this.importedWith.get(document)!);
      }
    }
  }

  private *follow(node: SchemaNode): Loading<SchemaDocument | null> {
    const { document } = node;
    const isImport = node.kind === 'import';
    const namespace = isImport ? importedNamespace(node, this.isLenient) : document.targetNamespace;
    const location = node.get('schemaLocation');
    // No schema may declare the attributes of xsi:, but the copies that are shipped do.
    if (location === undefined || (isImport && namespace === XSI_NAMESPACE)) return null;
    const url = locationFrom(document.url, location);
    if (!this.contents.has(url)) yield* this.fetch(node, { url, namespace });
    const content = this.contents.get(url)!;
    if (content === null) return null;

    const target = this.read(content, url, isImport ? null : namespace, false);
    if (target.exclusion === 'minVersion') this.laterVersions.set(namespace, url);
    if (target.targetNamespace !== namespace && target.exclusion === null) {
      const [actual, wanted] = [target.targetNamespace, namespace].map(namespaceLabel);
      node.fail(
        'invalid-import',
        `${url} is for ${actual}, but this <${node.kind}> needs ${wanted}`,
      );
    }
    return target;
  }

  private *fetch(node: SchemaNode, request: Unsupplied): Loading<void> {
    const isBuiltIn = BUILT_IN_ATTRIBUTES.has(request.namespace);
    let content: Chunk | null = null;
    try {
      content = yield request;
    } catch (cause) {
      const reason = `Could not read ${request.url}: ${(cause as Error | null)?.message ?? cause}`;
      if (!isBuiltIn) node.fail('resolve-failed', reason, { cause });
    }
    this.contents.set(request.url, content === null ? null : this.share(content));
    if (content === null && !isBuiltIn) this.unsupplied.push(request);
  }

  /** One value for equal contents, so that a file which is met under two names is read once. */
  private share(content: Entry['content']): Entry['content'] {
    if (!ArrayBuffer.isView(content)) return content;
    const candidates = this.bytesByLength.get(content.length) ?? [];
    const twin = candidates.find((bytes) => bytes.every((byte, i) => byte === content[i]));
    if (twin === undefined) this.bytesByLength.set(content.length, [content, ...candidates]);
    return twin ?? content;
  }

  /** A document with no target namespace takes `adopted`. */
  private read(
    content: Entry['content'],
    url: string | null,
    adopted: string | null,
    isEntry: boolean,
  ): SchemaDocument {
    const { limits } = this;
    const readings = this.readings.get(content) ?? new Map<string, SchemaDocument>();
    const [sample] = readings.values();
    const known = sample && readings.get(readingKey(sample.root, url, adopted));
    if (known !== undefined) return known;

    const document = readDocument(content, url, limits, isEntry);
    const { root } = document;
    if (root.get('targetNamespace') === '') {
      root.tolerate(
        'invalid-syntax',
        'targetNamespace may not be empty: leave it out',
        this.isLenient,
      );
    }
    const own = ownNamespace(root);
    document.targetNamespace = own ?? adopted;
    document.isChameleon = own === null && adopted !== null;
    this.readings.set(content, readings.set(readingKey(root, url, adopted), document));
    if ((this.size += Math.max(DOCUMENT_SIZE, url?.length ?? 0)) > limits.schemaSize) {
      root.exceed('schemaSize', 'The schema has too many documents');
    }
    return document;
  }
}

const ownNamespace = (root: SchemaNode) => root.get('targetNamespace') || null;

/** What, besides its content, a document's meaning depends on. */
function readingKey(root: SchemaNode, url: string | null, adopted: string | null): string {
  // A file of nothing but references means something else in each folder.
  const references = root.children.every(isReference) ? root.children : [];
  const locations = references.map((node) =>
    locationFrom(url, node.get('schemaLocation') ?? 'about:blank'),
  );
  return [ownNamespace(root) ?? adopted, ...locations].join(' ');
}

function importedNamespace(node: SchemaNode, isLenient: boolean): string | null {
  const { document } = node;
  if (node.get('namespace') === '') {
    node.tolerate('invalid-import', 'namespace may not be empty: leave it out', isLenient);
  }
  const namespace = node.get('namespace') || null;
  if (namespace === ownNamespace(document.root)) {
    const reason = `A schema for ${namespaceLabel(namespace)} cannot import that: use <include>`;
    node.fail('invalid-import', reason);
  }
  document.imported.add(namespace);
  return namespace;
}
