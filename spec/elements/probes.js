// Each function here runs unchanged on our DOM and in Chromium, and returns plain data.
// Chromium gets the text of `probes`, so the function refers to nothing outside itself.

export function probes(DOMParser) {
  const BASE = '<base href="https://site.example/dir/page?q=1">';
  const parse = (markup) => new DOMParser().parseFromString(markup, 'text/html');

  /** Chromium resets forms, and ties misnested controls to them, only in a page. For our own markup. */
  function openAsPage(markup) {
    if (globalThis.document === undefined) return parse(markup);
    document.open();
    document.write(markup);
    document.close();
    return document;
  }

  /** Gives a function that turns any member's value into plain data, with elements as indexes. */
  function describer(elements) {
    const indexes = new Map(elements.map((element, index) => [element, index]));
    return function plain(value) {
      if (typeof value === 'function') return 'function';
      if (typeof value !== 'object' || value === null) return value;
      if (value.nodeType) return `${value.nodeName} ${indexes.get(value)}`;
      return value[Symbol.iterator] ? Array.from(value, plain) : Object.entries(value);
    };
  }

  /** `search` is also our query method, which a browser lacks. */
  const isMember = (element, name) =>
    element[name] !== undefined && !(name === 'search' && typeof element[name] === 'function');

  function attempt(action) {
    try {
      return action();
    } catch (error) {
      return `throws ${error.name}`;
    }
  }

  function readTree(document, namesByTag) {
    const elements = [...document.querySelectorAll('*')];
    const plain = describer(elements);
    return elements.map((element) => {
      const names = element.namespaceURI.endsWith('xhtml') ? namesByTag[element.localName] : [];
      const values = (names ?? []).map((name) => [name, plain(element[name])]);
      return { tag: element.localName, ...Object.fromEntries(values) };
    });
  }

  return {
    /** Which of the names each tag has, and its interface. */
    presence({ tags, names }) {
      const document = parse('');
      return tags.map((tag) => {
        const element = document.createElement(tag);
        const present = names.filter((name) => isMember(element, name));
        return { tag, kind: element[Symbol.toStringTag], present };
      });
    },

    /** Every member of the document and of each element. */
    readPage({ markup, namesByTag, documentNames }) {
      const document = parse(markup);
      document.head.insertAdjacentHTML('beforeend', BASE);
      const plain = describer([...document.querySelectorAll('*')]);
      const values = documentNames.map((name) => [name, plain(document[name])]);
      const page = { tag: '#document', ...Object.fromEntries(values) };
      return JSON.stringify([page, ...readTree(document, namesByTag)]);
    },

    /** For each value: what the member reads after it is assigned, and after its attribute is set. */
    assign({ tag, name, values }) {
      const document = parse(BASE);
      const plain = describer([]);
      const [attribute] = (() => {
        const element = document.createElement(tag);
        attempt(() => (element[name] = 7));
        return element.getAttributeNames();
      })();
      return values.map((value) => {
        const [assigned, marked] = [document.createElement(tag), document.createElement(tag)];
        const outcome = attempt(() => void (assigned[name] = value));
        if (attribute) marked.setAttribute(attribute, value);
        const reads = [assigned, marked].map((element) => plain(element[name]));
        return { outcome, markup: assigned.outerHTML, assigned: reads[0], marked: reads[1] };
      });
    },

    /** Runs steps, each `[selector, index, member, ...arguments]`, and reads everything after each. */
    play({ markup, steps, namesByTag }) {
      const document = openAsPage(markup);
      return steps.map(([selector, index, name, ...values]) => {
        const found = document.querySelectorAll(selector);
        const target = found[index % found.length];
        const outcome = attempt(() => {
          // The standard then selects the first option. Chromium leaves a select with none as it is.
          const select = name === 'selected' && !values[0] && target.closest('select');
          if (select?.selectedIndex === -1) return;
          if (typeof target[name] === 'function') target[name](...values);
          else target[name] = values[0];
        });
        const checked = describer([...document.querySelectorAll('*')])(
          document.querySelectorAll(':checked'),
        );
        const tree = readTree(document, namesByTag);
        return { outcome, checked, tree, markup: document.body.innerHTML };
      });
    },

    /** Calls a function, given as text, with the document. */
    run({ markup, source, asPage }) {
      // oxlint-disable-next-line no-eval
      const action = (0, eval)(`(${source.replace(/^run\(/, 'function (')})`);
      return attempt(() => action((asPage ? openAsPage : parse)(markup), attempt));
    },
  };
}
