// Each library through its ordinary public API. An entry imports only what that library needs.

function countElements(root, childrenOf, isElement) {
  const pending = [root];
  let count = 0;
  while (pending.length > 0) {
    const node = pending.pop();
    if (isElement(node)) count++;
    for (const child of childrenOf(node) ?? []) pending.push(child);
  }
  return count;
}

/** Goes to every node by its links, and counts the elements. */
function countLinked(root, nextOf, isElement) {
  const open = [];
  let count = 0;
  for (let node = root; node; node = node.firstChild ?? open.pop()) {
    if (isElement(node)) count++;
    const next = nextOf(node);
    if (next) open.push(next);
  }
  return count;
}

const standardDOM = {
  count: (document) => document.querySelectorAll('*').length,
  select: (document, selector) => document.querySelectorAll(selector),
  textOf: (node) => node.textContent,
  appendParagraph(document) {
    const paragraph = document.createElement('p');
    paragraph.setAttribute('class', 'content');
    document.querySelector('body').appendChild(paragraph);
    return () => paragraph.remove();
  },
};

/** Without scripting, as in DOMParser, so that all read the content of `noscript` alike. */
const NO_SCRIPTING = { scriptingEnabled: false };

/** domhandler's nodes in the standard's tree, which is how cheerio gives them to its parts. */
async function cheerioTreeParser() {
  const { load } = await import('cheerio');
  return (source) => load(source, NO_SCRIPTING).root()[0];
}

export const LIBRARIES = {
  async ryoba(build) {
    const { parseHTML, parseXML } = await import(`${build}/index.js`);
    return {
      ...standardDOM,
      parseHTML,
      parseBytes: parseHTML,
      parseXML,
      visit: ({ documentElement }) =>
        countLinked(
          documentElement,
          (node) => node.nextSibling,
          (node) => node.nodeType === 1,
        ),
      xpath: (document, path) => document.xpath(path),
      serialize: (document) => document.documentElement.outerHTML,
      async saxParser() {
        const { createParser } = await import(`${build}/stream.js`);
        return (onElement, onText) =>
          createParser({ startElement: onElement, text: ({ data }) => onText(data) });
      },
    };
  },

  async parse5() {
    const { parse, serializeOuter } = await import('parse5');
    return {
      parseHTML: (source) => parse(source, NO_SCRIPTING),
      count: (root) =>
        countElements(
          root,
          (node) => node.childNodes,
          (node) => node.tagName,
        ),
      serialize: (root) =>
        serializeOuter(
          root.childNodes.find((node) => node.tagName),
          NO_SCRIPTING,
        ),
    };
  },

  async htmlparser2() {
    const { parseDocument } = await import('htmlparser2');
    return {
      parseHTML: (source) => parseDocument(source),
      count: (root) =>
        countElements(
          root,
          (node) => node.children,
          (node) => node.attribs,
        ),
    };
  },

  async 'node-html-parser'() {
    const { parse } = await import('node-html-parser');
    return { parseHTML: (source) => parse(source), count: standardDOM.count };
  },

  async 'css-select'() {
    const { selectAll, selectOne } = await import('css-select');
    const { appendChild, removeElement, textContent } = await import('domutils');
    const parseHTML = await cheerioTreeParser();
    const model = selectOne('p', parseHTML('<p class="content">'));
    return {
      parseHTML,
      select: (root, selector) => selectAll(selector, root),
      textOf: textContent,
      appendParagraph(root) {
        const paragraph = model.cloneNode();
        appendChild(selectOne('body', root), paragraph);
        return () => removeElement(paragraph);
      },
    };
  },

  async 'dom-serializer'() {
    const { default: render } = await import('dom-serializer');
    return {
      parseHTML: await cheerioTreeParser(),
      serialize: (root) =>
        render(
          root.children.find((node) => node.attribs),
          { encodeEntities: 'utf8', emptyAttrs: true },
        ),
    };
  },

  async cheerio() {
    const { load } = await import('cheerio');
    return {
      parseHTML: (source) => load(source, NO_SCRIPTING),
      select: ($, selector) => $(selector).toArray(),
      textOf: (node, $) => $(node).text(),
    };
  },

  async jsdom() {
    const { JSDOM, VirtualConsole } = await import('jsdom');
    const virtualConsole = new VirtualConsole();
    return {
      ...standardDOM,
      parseHTML: (source) => new JSDOM(source, { virtualConsole }).window.document,
    };
  },

  async linkedom() {
    const { parseHTML } = await import('linkedom');
    return { ...standardDOM, parseHTML: (source) => parseHTML(source).document };
  },

  async 'libxml2-wasm'() {
    const { XmlDocument, XmlElement } = await import('libxml2-wasm');
    return {
      parseXML: (source) => XmlDocument.fromString(source),
      dispose: (document) => document.dispose(),
      count: (document) => document.eval('count(//*)'),
      visit: ({ root }) =>
        countLinked(
          root,
          (node) => node.next,
          (node) => node instanceof XmlElement,
        ),
      xpath: (document, path) => document.find(path),
      textOf: (node) => node.content,
    };
  },

  async txml() {
    const { parse } = await import('txml');
    const isElement = (node) => node.tagName && !node.tagName.startsWith('?');
    const count = (children) => countElements({ children }, (node) => node.children, isElement);
    return {
      parseXML: (source) => parse(source, { selfClosingTags: [] }),
      count,
      visit: count,
    };
  },

  async fontoxpath() {
    const { default: fontoxpath } = await import('fontoxpath');
    const { parseXmlDocument } = await import('slimdom');
    return {
      parseXML: parseXmlDocument,
      xpath: (document, path) => fontoxpath.evaluateXPathToNodes(path, document),
      textOf: standardDOM.textOf,
    };
  },

  async saxes() {
    const { SaxesParser } = await import('saxes');
    return {
      saxParser: async () => (onElement, onText) => {
        const parser = new SaxesParser({ xmlns: true });
        parser.on('opentag', onElement);
        parser.on('text', onText);
        return { write: (chunk) => parser.write(chunk), end: () => parser.close() };
      },
    };
  },
};
