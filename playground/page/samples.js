export const SAMPLES = {
  html: {
    markup: `<!DOCTYPE html>
<title>Hand saws</title>
<h1>Hand saws</h1>
<ul id="saws">
  <li class="saw in-stock">
    <a href="/ryoba">Ryoba</a>
    <span class="price">42</span>
  <li class="saw">
    <a href="/dozuki">Dozuki</a>
    <span class="price">55</span>
  <li class="saw in-stock">
    <a href="/kataba">Kataba</a>
    <span class="price">31</span>
</ul>
<!-- The parser adds tbody and the end tags. -->
<table>
  <tr><th>Edge<th>Teeth
  <tr><td>Rip<td>9
  <tr><td>Crosscut<td>20
</table>
`,
    css: [
      'li.in-stock > a',
      'tr:nth-child(n+2) td',
      'li:has([href$=zuki])',
      'td:contains(Rip) + *',
    ],
    xpath: ['//li[span < 50]/a', '//a/@href', '//tr[last()]//text()', 'sum(//span)'],
  },
  xml: {
    markup: `<?xml version="1.0"?>
<feed xmlns:shop="urn:example:shop">
  <title>New in the workshop</title>
  <entry id="ryoba" xml:lang="en">
    <title>A saw with two edges</title>
    <shop:price currency="EUR">42</shop:price>
    <summary><![CDATA[Rip & crosscut]]></summary>
  </entry>
  <entry id="kanna" xml:lang="de">
    <title>Ein Hobel auf Zug</title>
    <shop:price currency="EUR">88</shop:price>
  </entry>
</feed>
`,
    css: ['entry > title', 'shop|price', 'entry:not(:has(summary))', 'title:lang(de)'],
    xpath: ['//entry[shop:price > 50]/title', '//@*', 'string-join(//entry/@id, ", ")'],
  },
};
