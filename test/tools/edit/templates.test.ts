import { describe, expect, test } from 'vitest';
import { editSource } from '../../../src/tools/index.js';

const on = (query, change) => (document, editor) => change(document.at(query), editor);
const remove = (query) => on(query, (node) => node.remove());
const value = (query) => on(query, (element) => (element.textContent = 'new'));
const set = (query, name) => on(query, (element) => element.setAttribute(name, 'new'));
const rename = (query) => on(query, (element, editor) => editor.rename(element, 'section'));
const insert = (query, where) => on(query, (element) => element.insertAdjacentHTML(where, '<hr>'));
const copy = (query) => on(query, (element) => element.after(element.cloneNode(true)));

const edit = (source, change) => editSource(source, change, { type: 'html', onRewrite() {} });

const refusal = (code, reason) =>
  expect.objectContaining({ name: 'EditError', code, reason: expect.stringContaining(reason) });

describe('an element that takes in the end of a block is not emptied or removed', () => {
  test.each([
    ['{% for a in b %}', '{%- endfor %}'],
    ['{{#each a}}', '{{/each}}'],
    ['{{ range .A }}', '{{ end }}'],
    ['{#each a as b}', '{/each}'],
    ['{foreach $a as $b}', '{/foreach}'],
    ['<#list a as b>', '</#list>'],
    ['@foreach ($a as $b)', '@endforeach'],
    ['#foreach($a in $b)', '#end'],
    ['% for a in b:', '% endfor'],
    ['<?php foreach ($a as $b): ?>', '<?php endforeach; ?>'],
    ['<?php foreach ($a as $b) { ?>', '<?php } ?>'],
    ['<% a.each do |b| %>', '<% end %>'],
  ])('%s', (opener, closer) => {
    const list = (item) => `<ul>\n${opener}\n${item}\n${closer}\n</ul>`;
    for (const change of [remove('li'), value('li')]) {
      expect(() => edit(list('<li>a'), change)).toThrow(refusal('template-code', 'lose its end'));
    }
    expect(edit(list('<li>a</li>'), value('li'))).toBe(list('<li>new</li>'));
    expect(edit(`${list('<li>a')}<p>`, remove('ul'))).toBe('<p>');
  });
});

test.each([
  ['<?php\nif ($a->b) echo "<p>x</p>";\n', set('p', 'id')],
  ['<p>a</p><?php\necho $a->b;\n', insert('body', 'beforeend')],
  ['<?php echo $a->b, "<p>x</p><script></script>" ?>', set('p', 'id')],
  ['<script>a = "{{"</script><a href="{{ b("c") }}">', set('a', 'href')],
  ['<a <?php echo $a ?>>b</a>', value('a')],
  ['<img src="<?= $a["b"] ?>"><p>', remove('img')],
  ['<input <%= a %>><p>', insert('input', 'afterend')],
  ['<button onClick={() => a(1)}>b</button>', value('button')],
  ['<p style={{ a: { b: 1 }}}>', set('p', 'style')],
  ['<p class="@(a ? "b" : "c")">', set('p', 'class')],
  ['<a href="@Url.Action("b")">', set('a', 'href')],
  ['<a href="${b("c")}">', set('a', 'href')],
])('the code in %j is not cut', (source, change) => {
  expect(() => edit(source, change)).toThrow(refusal('template-code', 'code at line'));
});

test.each([
  ['<p>{% if a > b %}c{% endif %}</p>', 'written as {% if a &gt; b %}'],
  ['<p><%= a %></p>', 'written as &lt;%= a %'],
  ['<p {% if a %} hidden {% endif %}></p>', 'written as attributes'],
])('a copy of %j does not respell its code', (source, reason) => {
  expect(() => edit(source, copy('p'))).toThrow(refusal('template-code', reason));
});

describe('no edit counts on the end that HTML gives to', () => {
  const changes = (query) => [
    remove(query),
    value(query),
    rename(query),
    insert(query, 'beforeend'),
    insert(query, 'afterend'),
  ];

  test.each([
    ['<html><body><div id="a"/><p>b</p></body></html>', 'xml', '<div/> at line 1'],
    ['<main><div id="a"><div/></div><p>b</p></main>', 'xml', '<div/> at line 1'],
    ['<div>\n<Field id=a />\n<p>b</p></div>', 'template-code', '<Field/> at line 2'],
    ['<main><div id=a />{{ b }}</main>', 'template-code', '<div/> at line 1'],
    [
      '{% if b %}<div id=a>{% else %}<div>{% endif %}</div><p>c</p>',
      'template-code',
      '<div> at line 1',
    ],
  ])('the element in %j', (source, code, tag) => {
    for (const change of changes('#a')) {
      expect(() => edit(source, change)).toThrow(refusal(code, tag));
    }
    expect(edit(source, set('#a', 'id'))).toBe(source.replace(/id="?a"?/, 'id="new"'));
    expect(() => edit(source.replace('</main>', '</main><p>'), value('p'))).not.toThrow();
  });
});

test.each([
  ['<b onClick={() => a(1)}>c</b>', set('b', 'id'), '<b id="new" onClick={() => a(1)}>c</b>'],
  ['<a href="<?= $b ?>" id="c">d</a>', set('a', 'id'), '<a href="<?= $b ?>" id="new">d</a>'],
  ['<a href="<?= $b ?>">d</a>', value('a'), '<a href="<?= $b ?>">new</a>'],
  ['<p><Field /> </p><hr>', remove('field'), '<p></p><hr>'],
  ['<p>a</p><?php b();', value('p'), '<p>new</p><?php b();'],
  ['<p>{% if a %}b{% endif %}</p>', value('p'), '<p>new</p>'],
  ['<p>{% if a %}</p>', on('p', (p) => p.append('{% if b %}')), '<p>{% if a %}{% if b %}</p>'],
  ['<script>if (a<b) c("{")</script><p>}', remove('script'), '<p>}'],
  ['<div>a<div/>b</div><hr>', remove('div div'), '<div>a<hr>'],
  ['<p><span>a</p><script>`${b}`</script>', remove('span'), '<p></p><script>`${b}`</script>'],
])('%j is still patched (%#)', (source, change, expected) => {
  expect(edit(source, change)).toBe(expected);
});
