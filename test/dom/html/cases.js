// `run` is called with the parsed markup, here and in Chromium. `attempt` names what an action throws.
// With `asPage`, Chromium loads the markup as a page, which it needs for that behaviour.
export const CASES = [
  {
    name: 'a control that the parser tied to a form is parted from it by a move',
    markup: '<form id=g></form><table><form id=f><tr><td><input><input><input><input></table>',
    run(document) {
      const inputs = [...document.querySelectorAll('input')];
      const [g, f] = document.forms;
      const seen = [];
      const look = () => seen.push(inputs.map((input) => input.form?.id ?? '-').join(''));
      g.append(inputs[0]);
      look();
      inputs[1].parentNode.append(inputs[1]);
      look();
      inputs[2].setAttribute('form', 'g');
      inputs[2].removeAttribute('form');
      look();
      f.parentNode.append(f);
      look();
      return [...seen, f.elements.length];
    },
    asPage: true,
    expected: ['gfff', 'g-ff', 'g--f', 'g---', 0],
  },
  {
    name: 'a selection stays when options come and go, and an empty one ends',
    markup: '<select><option>a<option>b</select>',
    run(document) {
      const select = document.querySelector('select');
      const seen = [];
      for (const change of [
        () => select.insertAdjacentHTML('afterbegin', '<option>c'),
        () => select.options[1].toggleAttribute('disabled'),
        () => (select.value = 'none'),
        () => select.insertAdjacentHTML('beforeend', '<option>d'),
        () => (select.value = 'b'),
        () => select.insertAdjacentHTML('afterbegin', '<option selected>e'),
        () => select.options[1].setAttribute('selected', ''),
        () => select.options[1].remove(),
        () => (select.value = 'none'),
        () => (select.innerHTML = '<option>f<option>g'),
      ]) {
        change();
        seen.push(select.value);
      }
      return seen;
    },
    expected: ['a', 'a', '', 'c', 'b', 'e', 'c', 'e', '', 'f'],
  },
  {
    name: 'the first base with an href counts, and follows edits',
    markup:
      '<base target=t><base href="https://a.example/x/"><base href="https://b.example/"><a href=p></a>',
    run(document) {
      const [, first, second] = document.querySelectorAll('base');
      const seen = [document.links[0].href];
      first.href = 'https://c.example/';
      seen.push(document.links[0].href);
      first.remove();
      seen.push(document.links[0].baseURI);
      second.remove();
      return [...seen, document.links[0].href, document.baseURI];
    },
    expected: [
      'https://a.example/x/p',
      'https://c.example/p',
      'https://b.example/',
      'p',
      'about:blank',
    ],
  },
  {
    name: 'title, head and body',
    markup: '<title> a \n b </title><svg><title>c</title></svg>',
    run(document, attempt) {
      const seen = [document.title, document.querySelector('title').text];
      document.head.innerHTML = '';
      seen.push(document.title);
      document.title = '<new>';
      document.dir = 'RTL';
      document.body = document.createElement('frameset');
      const refused = attempt(() => (document.body = document.createElement('p')));
      return [...seen, document.dir, refused, document.documentElement.innerHTML];
    },
    expected: [
      'a b',
      ' a \n b ',
      '',
      'rtl',
      'throws HierarchyRequestError',
      '<head><title>&lt;new&gt;</title></head><frameset></frameset>',
    ],
  },
  {
    name: 'the title of an SVG document',
    markup: '',
    run(html) {
      const document = html.implementation.createDocument('http://www.w3.org/2000/svg', 'svg');
      document.title = ' Map ';
      return [document.title, document.body, document.documentElement.firstChild.namespaceURI];
    },
    expected: ['Map', null, 'http://www.w3.org/2000/svg'],
  },
  {
    name: "the document's collections are live",
    markup:
      '<a href name=n></a><a></a><area href><img name=n><form name=f></form><script></script>',
    run(document) {
      const lists = ['links', 'anchors', 'images', 'forms', 'scripts'].map(
        (name) => document[name],
      );
      lists.push(document.getElementsByName('n'));
      document.querySelectorAll('a')[1].href = 'x';
      document.images[0].remove();
      return [lists.map((list) => list.length), lists[0] === document.links, document.forms.f.name];
    },
    expected: [[3, 1, 0, 1, 1, 1], true, 'f'],
  },
  {
    name: 'dataset',
    markup: '<p data-user-id=7 data-a-1=b data---x=c data-constructor=d data-__proto__=e>',
    run(document, attempt) {
      const { dataset } = document.querySelector('p');
      const keys = Object.keys(dataset);
      dataset.newKey = 1;
      delete dataset['a-1'];
      delete dataset['-X'];
      const refused = ['a-b', 'a b'].map((key) => attempt(() => (dataset[key] = '')));
      const reads = [
        dataset.userId,
        dataset['user-id'],
        dataset.constructor,
        dataset.__proto__,
        'none' in dataset,
      ];
      return [keys, reads, refused, document.querySelector('p').getAttributeNames()];
    },
    expected: [
      ['userId', 'a-1', '-X', 'constructor', '__proto__'],
      ['7', undefined, 'd', 'e', false],
      ['throws SyntaxError', 'throws InvalidCharacterError'],
      ['data-user-id', 'data-constructor', 'data-__proto__', 'data-new-key'],
    ],
  },
  {
    name: 'style is read by any spelling, and follows the attribute',
    markup: '<p style="FONT-SIZE:2px; display:NONE !important; --Gap: A; float:left">',
    run(document) {
      const p = document.querySelector('p');
      const { style } = p;
      const seen = [
        style.fontSize,
        style['font-size'],
        style.display,
        style.getPropertyPriority('display'),
      ];
      seen.push(
        style.getPropertyValue('--Gap'),
        style.cssFloat,
        style.color,
        style[0],
        style.length,
      );
      p.setAttribute('style', 'top:1px');
      return [...seen, style.cssText, style === p.style];
    },
    expected: [
      '2px',
      '2px',
      'none',
      'important',
      'A',
      'left',
      '',
      'font-size',
      4,
      'top: 1px;',
      true,
    ],
  },
  {
    name: 'style is written, and a value stays one value',
    markup: '<p>',
    run(document) {
      const p = document.querySelector('p');
      p.style.top = '';
      const seen = [p.getAttribute('style')];
      p.style = 'top:1px;left:2px';
      p.style.top = '3px';
      p.style.color = 'red; position: fixed';
      p.style.width = '1px !important';
      p.style.content = '"open';
      p.style.setProperty('z-index', 2, 'IMPORTANT');
      seen.push(p.style.removeProperty('left'), p.getAttribute('style'));
      return seen;
    },
    expected: [null, '2px', 'top: 3px; content: "open"; z-index: 2 !important;'],
  },
  {
    name: 'a member of another tag is an ordinary property',
    markup: '<div></div><div></div>',
    run(document) {
      const [first, second] = document.querySelectorAll('div');
      first.href = first.value = 5;
      delete first.value;
      return [first.href, first.value, second.href, first.outerHTML, Object.hasOwn(first, 'href')];
    },
    expected: [5, undefined, undefined, '<div></div>', true],
  },
  {
    name: 'innerText makes a br of each line break',
    markup: '<p>old</p>',
    run(document) {
      document.querySelector('p').innerText = '<a>\r\n\nb\r';
      return document.body.innerHTML;
    },
    expected: '<p>&lt;a&gt;<br><br>b<br></p>',
  },
  {
    name: 'controls that share a name are a RadioNodeList',
    markup:
      '<form><input name=q value=tea><input type=radio name=r value=1 checked><input type=radio name=r value=2 checked></form>',
    run(document) {
      const { elements } = document.forms[0];
      const before = elements.r.value;
      elements.r.value = 1;
      return [
        elements.q.value,
        before,
        Array.from(elements.r, (radio) => radio.checked),
        elements.namedItem('z'),
      ];
    },
    expected: ['tea', '2', [true, false], null],
  },
  {
    name: 'an edited value leaves the markup alone, is cloned, and is reset',
    asPage: true,
    markup: '<form><input value=a><input type=checkbox><textarea>\nb\r\nc</textarea></form>',
    run(document) {
      const [form] = document.forms;
      const read = ({ elements: [input, box, area] }) => [input.value, box.checked, area.value];
      const markup = form.outerHTML;
      form.elements[0].value = form.elements[2].value = 'x\ry';
      form.elements[1].checked = true;
      const copy = form.cloneNode(true);
      const isUntouched = form.outerHTML === markup;
      form.reset();
      return [isUntouched, read(copy), read(form)];
    },
    expected: [true, ['xy', true, 'x\ny'], ['a', false, 'b\nc']],
  },
  {
    name: 'an edited value moves to the attribute when the type keeps it there',
    markup: '<input>',
    run(document) {
      const input = document.querySelector('input');
      input.value = 'a';
      input.type = 'password';
      const before = [input.value, input.getAttribute('value')];
      input.type = 'hidden';
      return [before, input.outerHTML];
    },
    expected: [['a', null], '<input type="hidden" value="a">'],
  },
  {
    name: 'options are selected, added and removed',
    markup:
      '<select><option disabled>a<optgroup><option id=b> b  <script>x</script>c<option value=v label=l>d</select>',
    run(document, attempt) {
      const select = document.querySelector('select');
      const { options, selectedOptions } = select;
      const seen = [
        select.value,
        options.selectedIndex,
        select.item(2).label,
        select.namedItem('b').index,
      ];
      select.value = 'none';
      seen.push(select.selectedIndex, selectedOptions.length);
      options.selectedIndex = 2;
      seen.push(selectedOptions[0].value);
      select.add(document.createElement('option'), 1);
      options.length = 5;
      select.length = 4;
      select.remove(0);
      options.remove(1);
      seen.push(attempt(() => select.add(document.createElement('option'), document.body)));
      return [...seen, select.innerHTML];
    },
    expected: [
      'b c',
      1,
      'l',
      1,
      -1,
      0,
      'v',
      'throws NotFoundError',
      '<optgroup><option></option><option value="v" label="l">d</option></optgroup>',
    ],
  },
  {
    name: 'labels',
    markup:
      '<form><label id=a><input type=hidden><input id=i></label><label id=b for=i></label><label for=a></label></form>',
    run(document) {
      const [hidden, input] = document.querySelectorAll('input');
      const controls = Array.from(document.querySelectorAll('label'), (label) => label.control?.id);
      return [hidden.labels, Array.from(input.labels, (label) => label.id), controls];
    },
    expected: [null, ['a', 'b'], ['i', 'i', undefined]],
  },
  {
    name: 'a table is built and taken apart',
    markup: '<table><colgroup></colgroup></table>',
    run(document, attempt) {
      const table = document.querySelector('table');
      table.insertRow().insertCell().colSpan = 2;
      table.createTHead().insertRow();
      table.caption = document.createElement('caption');
      table.tFoot = document.createElement('tfoot');
      const indexes = Array.from(table.rows, (row) => [row.rowIndex, row.sectionRowIndex]);
      table.deleteRow(0);
      const refused = [
        () => table.insertRow(2),
        () => (table.tHead = table.tBodies[0]),
        () => (table.caption = table),
      ];
      return [indexes, refused.map(attempt), table.innerHTML];
    },
    expected: [
      [
        [0, 0],
        [1, 0],
      ],
      ['throws IndexSizeError', 'throws HierarchyRequestError', 'throws TypeError'],
      '<caption></caption><colgroup></colgroup><thead></thead><tbody><tr><td colspan="2"></td></tr></tbody><tfoot></tfoot>',
    ],
  },
  {
    name: 'template, meta, time and gauges',
    markup:
      '<template><td>a</template><meta http-equiv=refresh content=5><time datetime=2020>x</time><meter min=2 max=8 value=9></meter><progress value=.5>',
    run(document) {
      const [template, meta, time, meter, progress] = document.querySelectorAll(
        'template, meta, time, meter, progress',
      );
      return [
        template.content.firstChild.localName,
        meta.httpEquiv,
        meta.content,
        time.dateTime,
        meter.value,
        meter.optimum,
        progress.value,
      ];
    },
    expected: ['td', 'refresh', '5', '2020', 8, 5, 0.5],
  },
  {
    name: 'a form owns the controls that name it, and those that misnesting put beside it',
    asPage: true,
    markup:
      '<table><form id=f><tr><td><input name=a></td></tr></form></table><input name=b form=f><form><input name=c form=no><input name=d><input type=image></form>',
    run: (document) =>
      Array.from(document.forms, (form) => Array.from(form.elements, (control) => control.name)),
    expected: [['a', 'b'], ['d']],
  },
  {
    name: 'checking a control leaves an XPath iterator valid',
    markup: '<input type=radio name=a><input type=radio name=a>',
    run(document) {
      const inputs = document.evaluate('//input', document);
      for (let input; (input = inputs.iterateNext());) input.checked = true;
      return Array.from(document.querySelectorAll('input'), (input) => input.checked);
    },
    expected: [false, true],
  },
  {
    name: 'a namespace declaration is an attribute to a selector, and not to XPath',
    markup: '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink">',
    run: (document) => [
      ...['[*|xmlns]', '[*|xlink$=xlink]', '[xmlns]'].map((each) => !!document.querySelector(each)),
      document.evaluate('count(//@*)', document).numberValue,
    ],
    expected: [true, true, false, 0],
  },
];
