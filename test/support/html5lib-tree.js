/**
 * A tree in the format of html5lib's tests. It reads standard members only and is self-contained,
 * so that it can run in Chromium too.
 */
export function html5libTree(root) {
  const designators = {
    'http://www.w3.org/2000/svg': 'svg ',
    'http://www.w3.org/1998/Math/MathML': 'math ',
    'http://www.w3.org/1999/xlink': 'xlink ',
    'http://www.w3.org/XML/1998/namespace': 'xml ',
    'http://www.w3.org/2000/xmlns/': 'xmlns ',
  };
  const nameOf = (node) => (designators[node.namespaceURI] ?? '') + node.localName;
  const lines = [];

  function children(parent, indent) {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === 1) element(node, indent);
      else if (node.nodeType === 3) lines.push(`${indent}"${node.data}"`);
      else if (node.nodeType === 7) lines.push(`${indent}<?${node.target} ${node.data}>`);
      else if (node.nodeType === 8) lines.push(`${indent}<!-- ${node.data} -->`);
      else {
        const ids = node.publicId || node.systemId ? ` "${node.publicId}" "${node.systemId}"` : '';
        lines.push(`${indent}<!DOCTYPE ${node.name}${ids}>`);
      }
    }
  }

  function element(node, indent) {
    lines.push(`${indent}<${nameOf(node)}>`);
    const attributes = Array.from(node.attributes).sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));
    for (const attribute of attributes)
      lines.push(`${indent}  ${nameOf(attribute)}="${attribute.value}"`);
    if (nameOf(node) === 'template') {
      lines.push(`${indent}  content`);
      children(node.content, `${indent}    `);
    }
    children(node, `${indent}  `);
  }

  children(root, '| ');
  return lines.join('\n');
}
