// Random XML trees, as plain data and through the DOM, whose prefixes collide as often as they can.
import fc from 'fast-check';

const XMLNS = 'http://www.w3.org/2000/xmlns/';

const namespace = fc.constantFrom('u', 'v', 'w&');
const prefix = fc.constantFrom('p', 'q', 'ns1');
const text = fc.string({
  unit: fc.constantFrom(...'a \t\n\r<>&"\']é😀', ']]>'),
  minLength: 1,
  maxLength: 5,
});
const inertText = fc
  .string({ unit: fc.constantFrom(...'a<>&\n'), maxLength: 3 })
  .map((s) => `a${s}`);

const name = fc.oneof(
  fc.tuple(fc.option(namespace), fc.constantFrom('a', 'b')),
  fc.tuple(
    namespace,
    prefix.map((p) => `${p}:a`),
  ),
);

const attribute = fc.oneof(
  fc.tuple(name, text),
  fc.tuple(fc.constant(['http://www.w3.org/XML/1998/namespace', 'xml:lang']), text),
  fc.tuple(
    prefix.map((p) => [XMLNS, `xmlns:${p}`]),
    namespace,
  ),
  fc.tuple(fc.constant([XMLNS, 'xmlns']), fc.oneof(namespace, fc.constant(''))),
);

export const randomTree = fc.letrec((tie) => ({
  element: fc.record({
    name,
    attributes: fc.array(attribute, { maxLength: 3 }),
    children: fc.array(tie('child'), { maxLength: 3 }),
  }),
  child: fc.oneof(
    { maxDepth: 4 },
    fc.record({ make: fc.constant('createTextNode'), data: text }),
    fc.record({ make: fc.constantFrom('createComment', 'createCDATASection'), data: inertText }),
    { weight: 3, arbitrary: tie('element') },
  ),
})).element;

// The functions below refer to nothing outside themselves, so that a browser can run them too.

export function buildTree(document, { make, data, name, attributes, children }) {
  if (make) return document[make](data);
  const element = document.createElementNS(...name);
  for (const [attributeName, value] of attributes) element.setAttributeNS(...attributeName, value);
  for (const child of children) element.appendChild(buildTree(document, child));
  return element;
}

/** What a node means, whatever its declarations and the prefixes of its attributes. */
export function meaningOf(node) {
  if (node.nodeType !== 1) return [node.nodeName, node.data];
  const attributes = [...node.attributes]
    .filter(({ name }) => name.split(':')[0] !== 'xmlns')
    .map(({ namespaceURI, localName, value }) => [namespaceURI, localName, value]);
  return [node.namespaceURI, node.nodeName, attributes, [...node.childNodes].map(meaningOf)];
}
