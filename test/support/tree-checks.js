import assert from 'node:assert/strict';

const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

const isTemplate = (node) => node.localName === 'template' && node.namespaceURI === HTML_NAMESPACE;

/** Each node with its depth, in document order, with the content of templates too. */
function* walk(root) {
  for (const pending = [[root, 0]]; pending.length > 0;) {
    const [node, depth] = pending.pop();
    yield [node, depth];
    for (let child = node.lastChild; child; child = child.previousSibling) {
      pending.push([child, depth + 1]);
    }
    if (isTemplate(node)) pending.push([node.content, depth + 1]);
  }
}

/** All that a tree holds, one line a node: two trees are the same if their outlines are. */
export function outline(root) {
  const name = (node) => `{${node.namespaceURI ?? ''}}${node.nodeName}`;
  return Array.from(walk(root), ([node, depth]) => {
    const attributes = Array.from(node.attributes ?? [], (each) => [name(each), each.value]);
    const parts = [node.data, node.publicId, node.systemId, ...attributes].filter(Boolean);
    return `${depth} ${name(node)} ${JSON.stringify(parts)}`;
  });
}

/** Parents, siblings and children agree with one another. */
export function assertLinked(root) {
  const seen = new Set();
  for (const [node] of walk(root)) {
    assert.ok(!seen.has(node), 'a node is in the tree twice');
    seen.add(node);
    let previous = null;
    for (let child = node.firstChild; child; previous = child, child = child.nextSibling) {
      assert.ok(child.parentNode === node, 'a child has another parent');
      assert.ok(child.previousSibling === previous, 'two siblings disagree');
      assert.ok(child.ownerDocument === (node.ownerDocument ?? node), 'a child has another owner');
      assert.ok(child.nodeType !== 3 || child.data !== '', 'a text node is empty');
    }
    assert.ok(node.lastChild === previous, 'the last child is not last');
  }
}

/** The line and column are those of the offset, and the offset is inside the source. */
export function assertPlace(source, { line, column }, offset) {
  assert.ok(offset >= 0 && offset <= source.length, 'an offset is outside the source');
  const lines = source.slice(0, offset).split(/\r\n?|\n/);
  // Between the CR and the LF of one line end, either line is a fair answer.
  if (source[offset - 1] === '\r' && source[offset] === '\n') return;
  const expected = [lines.length, lines.at(-1).length + 1];
  assert.deepEqual([line, column], expected, 'a line or column is not that of its offset');
}

/** Every location is a span of the source, with its parts in order. */
export function assertLocated(root, source) {
  for (const [node] of walk(root)) {
    for (const { location } of [node, ...(node.attributes ?? [])]) {
      if (location === null) continue;
      const { start, end, contentStart = start, contentEnd = end } = location;
      const offsets = [start, contentStart, contentEnd, end, source.length];
      const ascending = offsets.toSorted((a, b) => a - b);
      assert.deepEqual(offsets, ascending, 'the offsets of a location are out of order');
      assertPlace(source, location, start);
    }
  }
}
