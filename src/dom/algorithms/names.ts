// Which names the DOM's methods accept: nearly all that the HTML parser can produce.
import { internName, type Name } from '../../base/name.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../base/namespaces.js';
import { domError, emptyToNull, toDOMString } from '../nodes/webidl.js';

const VALID = {
  element: /^(?:[A-Za-z][^\0\t\n\f\r />]*|[:_\x80-\uffff][\w.:\x80-\uffff-]*)$/,
  attribute: /^[^\0\t\n\f\r /=>]+$/,
  prefix: /^[^\0\t\n\f\r />]+$/,
  doctype: /^[^\0\t\n\f\r >]*$/,
};

export function validName(kind: keyof typeof VALID, value: unknown): string {
  const name = toDOMString(value);
  if (VALID[kind].test(name)) return name;
  throw domError('InvalidCharacterError', `"${name}" is not a valid ${kind} name`);
}

/** The standard's "validate and extract". */
export function namespacedName(kind: 'element' | 'attribute', uri: unknown, name: unknown): Name {
  const namespace = emptyToNull(uri);
  const qualifiedName = toDOMString(name);
  const parts = qualifiedName.split(':');
  const prefix = parts.length > 1 ? validName('prefix', parts[0]) : null;
  const localName = validName(kind, parts[prefix === null ? 0 : 1]);
  if (
    (prefix !== null && namespace === null) ||
    (prefix === 'xml' && namespace !== XML_NAMESPACE) ||
    (parts[0] === 'xmlns') !== (namespace === XMLNS_NAMESPACE)
  ) {
    const place = namespace === null ? 'no namespace' : `the namespace ${namespace}`;
    throw domError('NamespaceError', `"${qualifiedName}" cannot be a name in ${place}`);
  }
  return internName(namespace, prefix, localName);
}
