import { internName, LONGEST_SHARED_NAME, type AttributeList, type Name } from '../../base/name.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../base/namespaces.js';
import { internString } from '../../base/strings.js';
import { Element } from '../../dom/nodes/element.js';
import type { Node } from '../../dom/nodes/node.js';
import { brief, type Faults } from '../../lexer/xml/faults.js';

/** Under `recover`, a prefix that nothing declares gets this namespace, with the prefix after it. */
const UNDECLARED = 'urn:undeclared:';

/** Numbers every set of bindings in any parser, so that a name can tell whether they have changed. */
let scopeCount = 0;

/** A binding that a declaration hides until the element at `depth` ends. */
interface Hidden {
  depth: number;
  prefix: string;
  namespace: string | null | undefined;
  scope: number;
}

/** The namespaces in scope. The empty prefix stands for the default namespace. */
export class Namespaces {
  private defaultNamespace: string | null = null;
  /** Not a Map: in a large one, V8 takes linear time to add and delete one key again and again. */
  private readonly bindings: Record<string, string | null | undefined> = Object.create(null);
  private readonly hidden: Hidden[] = [];
  /** The depth of the innermost element that declares anything. */
  private declaringDepth = -1;
  private scope = ++scopeCount;

  constructor(
    private readonly faults: Faults,
    context: Element | undefined,
  ) {
    this.bindings.xml = XML_NAMESPACE;
    for (let node: Node | null = context ?? null; node instanceof Element; node = node._parent) {
      this.inheritFrom(node);
    }
  }

  /** Takes in the declarations among `attributes`, and then resolves their names in place. */
  enter(attributes: AttributeList, depth: number, start: number, spans: readonly number[]): void {
    let hasPrefixes = false;
    // Backwards, so that of two declarations of one prefix the first holds.
    for (let i = attributes.length - 2; i >= 0; i -= 2) {
      const name = attributes[i] as Name;
      if (name.prefix === null && name.localName !== 'xmlns') continue;
      const prefix = declaredPrefix(name);
      if (prefix === null) {
        hasPrefixes = true;
      } else {
        this.declare(prefix, attributes[i + 1] as string, depth, start + spans[i]);
        attributes[i] = inNamespace(name, XMLNS_NAMESPACE);
      }
    }
    if (!hasPrefixes) return;
    for (let i = 0; i < attributes.length; i += 2) {
      const name = attributes[i] as Name;
      if (name.prefix === null || name.namespace !== null) continue;
      attributes[i] = this.resolve(name, start + spans[i]);
    }
  }

  /** Drops the declarations of the element at `depth`. */
  leave(depth: number): void {
    while (this.declaringDepth === depth) {
      const { prefix, namespace, scope } = this.hidden.pop()!;
      this.scope = scope;
      this.bind(prefix, namespace);
      this.declaringDepth = this.hidden.at(-1)?.depth ?? -1;
    }
  }

  /** Gives its namespace to the name of an element, or of an attribute that has a prefix. */
  resolve(name: Name, offset: number): Name {
    if (name.prefix === null && this.defaultNamespace === null) return name;
    return name.resolvedIn === this.scope ? name.resolved! : this.lookUp(name, offset);
  }

  private lookUp(name: Name, offset: number): Name {
    const prefix = name.prefix ?? '';
    const namespace = this.bindings[prefix];
    if (namespace) return inNamespace(name, namespace, this.scope);
    const reason = `The namespace prefix "${brief(prefix)}" is not declared`;
    this.faults.repair('undeclared-prefix', reason, offset);
    return inNamespace(name, UNDECLARED + prefix);
  }

  private declare(prefix: string, namespace: string, depth: number, offset: number): void {
    const problem = declarationProblem(prefix, namespace);
    if (problem !== null) return this.faults.repair('invalid-namespace', problem, offset);
    this.hidden.push({ depth, prefix, namespace: this.bindings[prefix], scope: this.scope });
    this.scope = ++scopeCount;
    this.declaringDepth = depth;
    this.bind(prefix, namespace);
  }

  private bind(prefix: string, namespace: string | null | undefined): void {
    if (namespace === undefined) delete this.bindings[prefix];
    else this.bindings[prefix] = namespace ? internString(namespace) : null;
    if (prefix === '') this.defaultNamespace = this.bindings[prefix] ?? null;
  }

  /** Adds the bindings of an ancestor that no nearer element hides, as `lookupNamespaceURI` does. */
  private inheritFrom({ _name: name, _attributes: attributes }: Element): void {
    const inherit = (prefix: string | null, namespace: string) => {
      if (prefix !== null && !(prefix in this.bindings)) this.bind(prefix, namespace);
    };
    if (name.namespace !== null) inherit(name.prefix ?? '', name.namespace);
    for (let i = 0; attributes !== null && i < attributes.length; i += 2) {
      const attribute = attributes[i] as Name;
      if (attribute.namespace !== XMLNS_NAMESPACE) continue;
      inherit(declaredPrefix(attribute), attributes[i + 1] as string);
    }
  }
}

/** The prefix that an attribute declares, or null if it is no declaration. */
function declaredPrefix({ prefix, localName }: Name): string | null {
  if (prefix === 'xmlns') return localName;
  return prefix === null && localName === 'xmlns' ? '' : null;
}

function declarationProblem(prefix: string, namespace: string): string | null {
  if (prefix === 'xmlns' || namespace === XMLNS_NAMESPACE) {
    return 'The prefix "xmlns" and its namespace may not be declared';
  }
  if ((prefix === 'xml') !== (namespace === XML_NAMESPACE)) {
    return `The prefix "xml" and ${XML_NAMESPACE} go only with each other`;
  }
  if (prefix === '' || namespace !== '') return null;
  return `The prefix "${brief(prefix)}" may not have an empty namespace`;
}

/** A name seldom changes its namespace, so it remembers the last. */
function inNamespace(name: Name, namespace: string, scope = 0): Name {
  let { resolved } = name;
  if (resolved?.namespace !== namespace)
    resolved = internName(namespace, name.prefix, name.localName);
  if (namespace.length <= LONGEST_SHARED_NAME) {
    name.resolved = resolved;
    name.resolvedIn = scope;
  }
  return resolved;
}
