import * as cheerio from 'cheerio';
import { expect, test } from 'vitest';
import * as ours from '../../../src/compat/cheerio/index.js';

export const SHOP = `<ul id="saws" class="list">
<li class="pull" data-teeth="20" data-maker-name='{"a":[1]}' style="color: red;top:0">Ryoba<!--c--></li>
<li class="pull fine" title="x y"><a href="/d?a&amp;b">Dozuki</a><br>é</li><li class="push">Tenon</li>
</ul><form><input name="q" value="a b"><input type="checkbox" name="c" checked><input name="off" disabled>
<select name="one"><option value="1">I<option value="2" selected>II</select>
<select name="many" multiple><option selected>A<option selected value="b">B</select>
<textarea name="t">a
b</textarea><button name="go" value="1">Go</button></form><template><b>t</b></template>
<svg viewBox="0 0 1 1"><use xlink:href="#a"/></svg><script>1<2</script><noscript><p>n</p></noscript>`;

function plain(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (value.cheerio) return { selection: value.toArray().map(plain) };
  if ('parent' in value)
    return [value.type, value.name, { ...value.attribs }, value.children?.length ?? value.data];
  if (Array.isArray(value)) return Array.from(value, plain);
  return Object.entries(value).map(([key, each]) => [key, plain(each)]);
}

/** A test for each program: it gives cheerio's result, and leaves cheerio's document. */
export function testAsInCheerio(markup, options, programs) {
  test.each(programs.map((program) => [String(program).replace(/\s+/g, ' '), program]))(
    '%s',
    (_, program) => {
      const [expected, actual] = [cheerio, ours].map((library) => {
        const $ = library.load(markup, options);
        return [plain(program($, library)), $.html()];
      });
      expect(actual).toStrictEqual(expected);
    },
  );
}
