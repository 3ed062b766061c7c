import { describe, expect, test } from 'vitest';
import { parseHTML, parseXML } from '../../../src/index.js';
import { bodyOf, expectDOMException, names, rootOf } from '../support.js';

describe('insertion', () => {
  test('moves a node from where it was', () => {
    const body = bodyOf('<a></a><b></b><i></i>');
    const [a, b, i] = body.children;
    expect(body.appendChild(a)).toBe(a);
    body.insertBefore(i, b);
    body.insertBefore(b, b);
    expect(names(body.childNodes)).toBe('I B A');
    body.moveBefore(a, i);
    expect(names(body.childNodes)).toBe('A I B');
  });

  test('empties a fragment into the parent', () => {
    const body = bodyOf('<hr>');
    const fragment = body.ownerDocument.createDocumentFragment();
    fragment.append('<one>', body.ownerDocument.createElement('br'));
    body.prepend(fragment);
    expect(body.innerHTML).toBe('&lt;one&gt;<br><hr>');
    expect(fragment.firstChild).toBeNull();
  });

  test('replaces a child with its own neighbour, or itself', () => {
    const body = bodyOf('<a></a><b></b><i></i>');
    const [a, b] = body.children;
    expect(body.replaceChild(b, a)).toBe(a);
    body.replaceChild(b, b);
    expect(names(body.childNodes)).toBe('B I');
  });

  test('before, after and replaceWith accept the node and its siblings', () => {
    const body = bodyOf('<a></a><b></b><i></i>');
    const [a, b, i] = body.children;
    b.before(i, a);
    expect(names(body.childNodes)).toBe('I A B');
    a.after(b, i, a);
    expect(names(body.childNodes)).toBe('B I A');
    i.replaceWith(a, i, 7);
    expect(body.innerHTML).toBe('<b></b><a></a><i></i>7');
  });

  test('a node with no parent ignores before, after, replaceWith and remove', () => {
    const body = bodyOf('<a></a>');
    const loose = body.ownerDocument.createElement('p');
    for (const member of ['before', 'after', 'replaceWith', 'remove'])
      loose[member](body.lastChild);
    expect(body.innerHTML).toBe('<a></a>');
  });
});

describe('what is refused', () => {
  test('a cycle, also through a template', () => {
    const body = bodyOf('<div><template><p><b></b></p></template></div>');
    const inner = body.firstChild.firstChild.content.firstChild.firstChild;
    expectDOMException('HierarchyRequestError', () => body.append(body));
    expectDOMException('HierarchyRequestError', () => body.firstChild.append(body));
    expectDOMException('HierarchyRequestError', () => inner.append(body.firstChild));
  });

  test('a node where its kind cannot stand', () => {
    const document = parseHTML('<!DOCTYPE html>text');
    const { body, doctype } = document;
    for (const action of [
      () => body.firstChild.appendChild(document.createElement('p')),
      () => body.append(doctype),
      () => body.append(document.createAttribute('a')),
      () => body.append(parseXML('<r/>')),
      () => body.moveBefore(document.createElement('p'), null),
      () => document.append('text'),
      () => document.append(document.createElement('p')),
      () => document.append(doctype.cloneNode()),
      () => document.replaceChild(body, doctype),
    ]) {
      expectDOMException('HierarchyRequestError', action);
    }
    expect(names(document.childNodes)).toBe('html HTML');
    expect(body.outerHTML).toBe('<body>text</body>');
  });

  test('a reference that is not a child', () => {
    const body = bodyOf('<p><b></b></p>');
    const b = body.firstChild.firstChild;
    expectDOMException('NotFoundError', () => body.removeChild(b));
    expectDOMException('NotFoundError', () => body.insertBefore(b.cloneNode(), b));
    expectDOMException('NotFoundError', () => body.replaceChild(b.cloneNode(), b));
  });

  test('an argument of the wrong type', () => {
    const body = bodyOf('<p></p>');
    expect(() => body.appendChild('<p>')).toThrow(/Expected a Node made by Ryoba, but got String/);
    expect(() => body.removeChild(null)).toThrow(TypeError);
    expect(() => body.insertBefore(body.firstChild)).toThrow(TypeError);
    expect(() => body.append(Symbol())).toThrow(TypeError);
    expect(() => body.insertAdjacentElement('beforeend', body.ownerDocument)).toThrow(TypeError);
  });

  test('several nodes, once they have left their places', () => {
    const body = bodyOf('<p></p>');
    const p = body.firstChild;
    expectDOMException('HierarchyRequestError', () => body.ownerDocument.append(p, 'text'));
    expect(p.parentNode.nodeName).toBe('#document-fragment');
  });

  test('a refused fragment keeps its children', () => {
    const document = parseXML('<r/>');
    const fragment = document.createDocumentFragment();
    fragment.append(document.createElement('s'));
    expectDOMException('HierarchyRequestError', () => document.append(fragment));
    expect(names(fragment.childNodes)).toBe('s');
    document.replaceChildren(fragment);
    expect(names(document.childNodes)).toBe('s');
  });
});

describe('between documents', () => {
  test('insertion adopts the subtree, its attributes and its template content', () => {
    const div = bodyOf('<div id="a"><template><b></b></template></div>').firstChild;
    const id = div.getAttributeNode('id');
    const { content } = div.firstChild;
    const formerOwner = content.ownerDocument;
    const root = rootOf('<r/>');
    root.append(div);
    expect(div.firstChild.ownerDocument).toBe(root.ownerDocument);
    expect(id.ownerDocument).toBe(root.ownerDocument);
    expect(div.tagName).toBe('div');
    expect(content.firstChild.ownerDocument).toBe(content.ownerDocument);
    expect(content.ownerDocument).not.toBe(formerOwner);
    expect(content.ownerDocument).not.toBe(root.ownerDocument);
  });

  test('importNode copies, and adoptNode takes', () => {
    const body = bodyOf('<p id="a">text</p>');
    const p = body.firstChild;
    const other = parseHTML('');
    expect(other.importNode(p).outerHTML).toBe('<p id="a"></p>');
    expect(other.importNode(p, true).firstChild.ownerDocument).toBe(other);
    expect(other.adoptNode(p.attributes[0]).ownerElement).toBeNull();
    expect(other.adoptNode(p).outerHTML).toBe('<p>text</p>');
    expect(body.firstChild).toBeNull();
    expectDOMException('NotSupportedError', () => other.importNode(body.ownerDocument));
    expectDOMException('NotSupportedError', () => other.adoptNode(body.ownerDocument));
  });
});

describe('markup', () => {
  test('innerHTML parses in the context of the element', () => {
    const document = parseHTML('<table><tr></table><textarea></textarea><template></template>');
    const [table, textarea, template] = document.body.children;
    for (const element of [table.rows[0], textarea, template]) element.innerHTML = '<td>1';
    expect(table.rows[0].innerHTML).toBe('<td>1</td>');
    expect(textarea.textContent).toBe('<td>1');
    expect(names(template.content.childNodes)).toBe('TD');
    document.documentElement.innerHTML = null;
    expect(document.documentElement.innerHTML).toBe('<head></head><body></body>');
  });

  test('in XML it uses the prefixes in scope, and a fault changes nothing', () => {
    const root = rootOf('<r xmlns:a="urn:a"/>');
    root.innerHTML = '<a:b/>';
    expectDOMException('SyntaxError', () => (root.innerHTML = '<open>'));
    expect(root.firstChild.namespaceURI).toBe('urn:a');
  });

  test('outerHTML replaces the element, and joins no text', () => {
    const body = bodyOf('a<p></p>c');
    body.childNodes[1].outerHTML = 'b';
    expect(Array.from(body.childNodes, (text) => text.data)).toEqual(['a', 'b', 'c']);
    expectDOMException('NoModificationAllowedError', () => (body.parentNode.outerHTML = ''));
  });

  test('insertAdjacent has four places', () => {
    const body = bodyOf('<p>-</p>');
    const p = body.firstChild;
    p.insertAdjacentHTML('beforebegin', '<i>1</i>');
    p.insertAdjacentText('AfterBegin', '<2>');
    p.insertAdjacentElement('beforeend', p.ownerDocument.createElement('br'));
    p.insertAdjacentHTML('afterend', '4');
    expect(body.innerHTML).toBe('<i>1</i><p>&lt;2&gt;-<br></p>4');
    expectDOMException('SyntaxError', () => p.insertAdjacentHTML('inside', ''));
    p.remove();
    expect(p.insertAdjacentElement('afterend', body)).toBeNull();
    expectDOMException('NoModificationAllowedError', () => p.insertAdjacentHTML('afterend', ''));
  });
});

test('a chain 200,000 deep is built, copied, compared, read and adopted', () => {
  const body = bodyOf('<p></p>'.repeat(100));
  const document = body.ownerDocument;
  const divs = document.getElementsByTagName('div');
  expect(divs.length).toBe(0);
  let foot = body;
  for (let depth = 0; depth < 200_000; depth++) {
    const div = document.createElement('div');
    div.append('x');
    foot = foot.appendChild(div);
  }
  expect(divs.length).toBe(200_000);
  const copy = body.cloneNode(true);
  copy.normalize();
  expect(copy.isEqualNode(body)).toBe(true);
  expect(copy.textContent).toHaveLength(200_000);
  expect(body.contains(foot)).toBe(true);
  expect(foot.lookupNamespaceURI('none')).toBeNull();
  expect(parseHTML('').adoptNode(body).ownerDocument).toBe(foot.ownerDocument);
});
