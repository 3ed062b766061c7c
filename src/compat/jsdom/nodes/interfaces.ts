// A window's node classes. Their objects are the core's, given another prototype: one for each
// interface, where the core has one for all elements. All windows share them.
import { SVG_NAMESPACE } from '../../../base/namespaces.js';
import { NodeType } from '../../../base/node-type.js';
import { splitTokens } from '../../../base/strings.js';
import { interfaceName } from '../../../dom/html/interface-name.js';
import * as core from '../../../index.js';
import { EventTarget } from '../events/event-target.js';
import { createInterface, type Interface } from '../webidl.js';

/** The core's classes, by name. */
export const CORE_CLASSES = Object.fromEntries(
  Object.entries(core).filter(([name]) => /^[A-Z]/.test(name)),
) as Record<string, typeof core.Node>;

/** What `new` makes, for the classes that allow it. */
export const constructors: Record<string, (...parameters: never[]) => object> = {};

/** By name, each after its parent. */
export const NODE_INTERFACES: Record<string, Interface> = {};

function define(names: string, parent: Interface): Interface {
  const made = splitTokens(names).map((name) => {
    const isNewable = /^(Document(Fragment)?|Text|Comment|ProcessingInstruction)$/.test(name);
    const construct = (...parameters: never[]) => constructors[name](...parameters);
    return (NODE_INTERFACES[name] = createInterface(
      name,
      parent,
      isNewable ? construct : undefined,
    ));
  });
  return made[0];
}

const Node = define('Node', EventTarget);
const Element = define('Element Attr DocumentFragment DocumentType', Node);
const HTMLElement = define('HTMLElement MathMLElement', Element);
const SVGElement = define('SVGElement', Element);
// No node is one, but libraries ask.
define('ShadowRoot', NODE_INTERFACES.DocumentFragment);
define('XMLDocument', define('Document', Node));
define('CDATASection', define('Text Comment ProcessingInstruction', define('CharacterData', Node)));
define('HTMLAudioElement HTMLVideoElement', define('HTMLMediaElement', HTMLElement));
for (const name of Object.keys(CORE_CLASSES)) {
  if (/^HTML.+Element$/.test(name) && !NODE_INTERFACES[name]) define(name, HTMLElement);
}
define(
  'SVGSVGElement SVGGElement SVGDefsElement SVGSwitchElement SVGSymbolElement',
  define('SVGGraphicsElement SVGDescElement SVGMetadataElement SVGTitleElement', SVGElement),
);

const PROTOTYPES = new Map(
  Object.entries(NODE_INTERFACES).map(([name, { prototype }]) => [name, prototype]),
);

export const prototypeOf = (name: string): object => PROTOTYPES.get(name)!;

const SVG_PROTOTYPES = new Map(
  splitTokens('G Defs Switch Symbol Desc Metadata Title').map((name) => [
    name.toLowerCase(),
    prototypeOf(`SVG${name}Element`),
  ]),
);

const BY_TYPE: Record<number, object> = {
  [NodeType.Attribute]: prototypeOf('Attr'),
  [NodeType.Text]: prototypeOf('Text'),
  [NodeType.CDATASection]: prototypeOf('CDATASection'),
  [NodeType.ProcessingInstruction]: prototypeOf('ProcessingInstruction'),
  [NodeType.Comment]: prototypeOf('Comment'),
  [NodeType.DocumentType]: prototypeOf('DocumentType'),
  [NodeType.DocumentFragment]: prototypeOf('DocumentFragment'),
};

/** The prototype that a node has in a window. */
export function prototypeFor(node: core.Node): object {
  const type = node.nodeType;
  if (type === NodeType.Document) {
    return prototypeOf((node as core.Document)._isHTML ? 'Document' : 'XMLDocument');
  }
  if (type !== NodeType.Element) return BY_TYPE[type];
  const { namespace, localName } = (node as core.Element)._name;
  const special = namespace === SVG_NAMESPACE && SVG_PROTOTYPES.get(localName);
  return special || prototypeOf(interfaceName(node as core.Element));
}
