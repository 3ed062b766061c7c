// Seeded documents, selectors and calls. A call is source text, so that a failure reads as a program.

const TAGS = 'div p span ul li a b h2 section br img input fieldset legend textarea button'.split(
  ' ',
);
const XML_TAGS = 'item Item title dc:title link a b p li div br script'.split(' ');
const PSEUDOS =
  `first last even odd eq(1) eq(-1) eq(-2) nth(0) lt(2) gt(0) gt(-3) first-child last-child
  only-child first-of-type last-of-type only-of-type nth-child(2) nth-child(odd) nth-child(n)
  nth-last-child(-n+2) nth-of-type(2n) empty parent root header input button text checkbox radio
  checked selected disabled enabled required optional link contains(one) icontains("TWO")`.split(
    /\s+/,
  );
const SIMPLE = `.a .b .c .a .b #i1 #i2 [id] [class] [title=x] [title!=x] [title^=x] [title$="y"]
  [title*="-"] [title~=y] [title|=x] [title=X\ti] [type=RADIO] [name!=""] [data-n=1] [TITLE]`.split(
  /[ \n]+/,
);
const ATTRIBUTES = [
  'class=a', 'class="a b"', 'class=" b\tc a "', 'class=""', 'id=i1', 'id=i2', 'title=x', 'title="x y"',
  'title=x-é&amp;', 'type=radio', 'type=checkbox', 'type=submit', 'name=n', 'name="m m"', 'value=1',
  'value="a\nb"', 'checked', 'disabled', 'required=no', 'href=/a?b', 'src=c.png', 'data-n=1',
  'data-a-b=\'{"a":1}\'', 'data-t=true', 'data-z=01', 'style="color:red; top : 0"',
  'style="a:url(b;c);d:;"',
]; // prettier-ignore
const TEXTS = ['one', ' two ', '\n', 'é&amp;&lt;', '<!--c-->', '&nbsp;$'];
const NAMES = 'id class title checked value href src type name style Data-X data-n disabled'.split(
  ' ',
);
const PROPS = `tagName nodeName innerHTML outerHTML innerText textContent style href src checked id
  value type name nodeType attribs missing`.split(/\s+/);
const MARKUP = [
  '<b class=a>new</b>',
  'text &amp; <i>more</i>',
  '<li><a></a> <p>x</p></li><li>',
  '',
  '<td>x',
];

export class Random {
  constructor(seed) {
    this.state = seed * 0x9e3779b1 + 1;
  }

  below(bound) {
    let x = (this.state = (this.state + 0x6d2b79f5) | 0);
    x = Math.imul(x ^ (x >>> 16), 0x45d9f3b);
    x = Math.imul(x ^ (x >>> 16), 0x45d9f3b);
    return ((x ^ (x >>> 16)) >>> 0) % bound;
  }

  pick = (items) => items[this.below(items.length)];
  oneIn = (n) => this.below(n) === 0;
  some = (most, make) => Array.from({ length: this.below(most + 1) }, make);
}

export function randomDocument(random, { isXML, hasForms, depth }) {
  const attributes = () => random.some(3, () => ` ${random.pick(ATTRIBUTES)}`).join('');
  const option = () =>
    `<option${random.pick(['', ' selected', ' value=1', ' value=2 selected'])}>o`;
  const node = (left) => {
    if (left === 0 || random.oneIn(3)) return random.pick(TEXTS);
    if (random.oneIn(20)) {
      const select = `<select name=s${random.pick(['', ' multiple'])}>${random.some(3, option).join('')}`;
      return isXML ? '<?pi x?>' : `${select}</select>`;
    }
    if (random.oneIn(30)) return isXML ? '<x:y xmlns:x="u" x:z="1"/>' : '<script>1<2</script>';
    const tag =
      left === depth && hasForms && random.oneIn(5) ? 'form' : random.pick(isXML ? XML_TAGS : TAGS);
    const content = tag === 'textarea' ? 'one\n' : random.some(4, () => node(left - 1)).join('');
    return `<${tag}${attributes()}>${content}${random.oneIn(12) && !/textarea|form/.test(tag) ? '' : `</${tag}>`}`;
  };
  return Array.from({ length: 4 }, () => node(depth)).join('');
}

const PIECES = [
  ...'< > / <a <b <B <p <li <br </a </b </p </br <svg </svg <title </title <script </script> <td <tr'.split(' '),
  ...'> > > /> = =" =\' " \' a B:c xmlns:B=u &amp; &amp &#65; &#x1F600; &copy; & é $ <!-- --> <! <? ?> -'.split(' '),
  ...'<![CDATA[ ]]> <!DOCTYPE <foreignObject> viewbox <textarea> <select> <option>'.split(' '),
  ' ', ' ', ' ', '\r\n', '\t', '\0',
]; // prettier-ignore

/** Markup that is broken in every way. */
export const randomSoup = (random) =>
  `${random.some(30, () => random.pick(PIECES)).join('')}">-->]]>`;

export function randomSelector(random, tags, isNested = false) {
  const pseudos = isNested ? PSEUDOS.slice(11) : PSEUDOS;
  const part = () => {
    if (random.oneIn(2)) return random.pick(SIMPLE);
    if (isNested || !random.oneIn(4)) return `:${random.pick(pseudos)}`;
    const name = random.pick(['not', 'is', 'has', 'not']);
    if (name === 'not' && random.oneIn(3)) return `:not(:${random.pick(PSEUDOS)})`;
    const lead = name === 'has' ? random.pick(['', '', '> ', '+ ']) : '';
    return `:${name}(${lead}${randomSelector(random, tags, true)})`;
  };
  const compound = () => {
    const tag = random.oneIn(2) ? random.pick(tags).replace(':', '\\:') : '';
    return tag + (random.oneIn(2) ? part() : '') + (random.oneIn(8) ? part() : '') || '*';
  };
  const complex = () => {
    let text = compound();
    while (random.oneIn(3)) text += random.pick([' ', ' ', ' > ', '>', ' + ', ' ~ ']) + compound();
    return text;
  };
  return !isNested && random.oneIn(6) ? `${complex()}, ${complex()}` : complex();
}

/** In the source of a call, `s` is the selection so far, and `apart` drops what would hold itself. */
export function randomCall(random, tags, changes) {
  const { pick } = random;
  const quoted = (items) => JSON.stringify(pick(items));
  const selector = () => JSON.stringify(randomSelector(random, tags));
  const relative = () =>
    JSON.stringify(pick(['> ', '+ ', '~ ', ':scope > ', ':scope ']) + randomSelector(random, tags));
  const filter = () =>
    pick([
      selector,
      selector,
      selector,
      () => '(i) => i % 2',
      () => `$(${selector()})`,
      () => `$(${selector()})[0] ?? $._root`,
    ])();
  const maybe = (make) => (random.oneIn(2) ? make() : '');
  const content = () =>
    pick([
      () => quoted(MARKUP),
      () => `$(${quoted(MARKUP.slice(0, 3))})`,
      () => `$(${selector()}).slice(0, 2).clone()`,
      () => `apart($(${selector()}).slice(0, 2))`,
      () => `apart($(${selector()}).contents().slice(0, 3)).toArray()`,
      () => `(i) => '<u>' + i + '</u>'`,
    ])();
  const target = () => `apart($(${selector()}).slice(0, 2))`;
  const value = () =>
    pick(['"x"', '""', '"a b"', '1', 'null', 'true', 'false', '(i, old) => i + "-" + old']);
  const classes = () =>
    pick(['"a"', '"b c"', '" a  d "', '""', '(i, old) => old + " n" + i', 'undefined', '']);
  const style = () => pick(['"blue"', '""', '0', '(i, old) => old + i']);
  const reads = [
    () => `$(${selector()})`,
    () => `$(${selector()}, s)`,
    () => `s.find(${selector()})`,
    () => `s.find(${relative()})`,
    () => `s.${pick(['find', 'has', 'index'])}($(${selector()}))`,
    () => `s.${pick(['filter', 'not', 'is', 'closest'])}(${filter()})`,
    () =>
      `s.${pick(['parent', 'parents', 'next', 'nextAll', 'prev', 'prevAll', 'siblings', 'children'])}(${maybe(filter)})`,
    () => `s.${pick(['parentsUntil', 'nextUntil', 'prevUntil'])}(${selector()}, ${maybe(filter)})`,
    () => `s.has(${JSON.stringify(randomSelector(random, tags, true))})`,
    () => `s.index(${maybe(selector)})`,
    () =>
      `s.filter('*').${pick(['add', 'next().addBack', 'parent().addBack'])}(${maybe(selector)})`,
    () =>
      `s.${pick(['contents()', 'first()', 'last()', 'eq(1)', 'eq(-2)', 'slice(1, -1)', 'end()', 'get(-1)', 'clone()'])}`,
    () =>
      `s.${pick(['text()', 'html()', 'toString()', 'val()', 'attr()', 'css()', 'data()', 'serialize()', 'serializeArray()'])}`,
    () =>
      `s.${pick(['attr', 'css', 'hasClass', 'data'])}(${quoted([...NAMES, 'a', 'color', 'aB', 'n'])})`,
    () => `s.prop(${quoted(PROPS)})`,
    () => `$.${pick(['html', 'xml', 'text'])}(s.slice(0, 3))`,
    () =>
      `s.map((i, el) => [el.parent, el.prev, el.next, el.firstChild, el.children?.length, el.data && typeof el.data]).get()`,
    () =>
      `s.extract({ a: ${selector()}, b: [{ selector: ${selector()}, value: ${quoted(PROPS)} }] })`,
  ];
  const writes = [
    () => `s.${pick(['append', 'prepend', 'before', 'after'])}(${content()})`,
    () => `s.${pick(['replaceWith', 'wrap', 'wrapInner', 'wrapAll'])}(${pick([() => quoted(MARKUP.slice(0, 3)), () => `() => $('<u><i>')`])()})`,
    () => `s.first().replaceWith(${content()})`,
    () => `s.${pick(['appendTo', 'prependTo', 'insertBefore', 'insertAfter'])}(${target()})`,
    () => `s.${pick(['remove', 'unwrap'])}(${maybe(selector)})`,
    () => `s.${pick(['empty()', `not('select').html(${quoted(MARKUP)})`, 'text("<&>")', 'text((i, old) => i + old.slice(0, 9))', 'val("1")', 'val(["1", "2"])'])}`,
    () => `s.attr(${quoted(NAMES)}, ${value()})`,
    () => `s.prop(${quoted(['checked', 'id', 'value', 'disabled'])}, ${value()})`,
    () => `s.${pick(['attr', 'data', 'css'])}({ title: "t", top: "" })`,
    () => `s.removeAttr(${quoted([...NAMES, 'id class'])})`,
    () => `s.${pick(['addClass', 'removeClass', 'toggleClass'])}(${classes()})`,
    () => `s.toggleClass("a d", ${pick([true, false])})`,
    () => `s.css(${quoted(['color', 'a', 'left'])}, ${style()})`,
    () => `s.each((i, el) => { ${pick([
      'if (el.attribs) el.attribs.title = "raw"',
      'if (el.attribs) delete el.attribs.class',
      'if (el.attribs) el.attribs = { id: "i1" }',
      'if (el.name === "p" || el.name === "a") el.name = "section"',
      'if (el.type === "text") el.data += "!"',
    ])} })`,
  ]; // prettier-ignore
  return pick(changes && random.oneIn(3) ? writes : reads)();
}

export const tagsOf = (isXML) => (isXML ? XML_TAGS : [...TAGS, 'option', 'select', 'form', 'body']);
