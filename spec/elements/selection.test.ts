import { expect, test } from 'vitest';
import { useChromium } from './both.js';

const { both } = useChromium();

/** Makes seeded changes to two selects, and notes what is selected after each. */
function changeAtRandom(document) {
  let seed = 1;
  const pick = (items) => items[(seed = (seed * 48_271) % 2_147_483_647) % items.length];
  const markup = document.body.innerHTML;
  const log = [];
  for (let round = 0; round < 400; round++) {
    document.body.innerHTML = markup;
    const selects = [...document.querySelectorAll('select')];
    const groups = [...document.querySelectorAll('optgroup')];
    const options = [...document.querySelectorAll('option')];
    const changes = {
      append: (option, select) => select.append(option),
      prepend: (option, select) => select.prepend(option),
      group: (option) => pick(groups).prepend(option),
      moveGroup: (_, select) => select.prepend(pick(groups)),
      remove: (option) => option.remove(),
      // Against the standard, Chromium does not make an option dirty that was selected already.
      select: (option) => (option.selected ||= true),
      value: (option, select) => (select.value = option.value),
      none: (_, select) => (select.value = 'none'),
      attribute: (option) => option.toggleAttribute('selected'),
      disable: (option) => option.toggleAttribute('disabled'),
      fresh: (_, select) =>
        select.insertAdjacentHTML('afterbegin', pick(['<option>x', '<option selected>y'])),
      text: (_, select) => select.append(' '),
    };
    let story = '';
    for (let step = 0; step < 5; step++) {
      const [name, option, select] = [pick(Object.keys(changes)), pick(options), pick(selects)];
      changes[name](option, select);
      story += `${name}(${option.value}, ${selects.indexOf(select)}) `;
      log.push(`${story}: ${selects.map((each) => `${each.selectedIndex}${each.value}`)}`);
    }
  }
  return log;
}

test('a select keeps or changes its selection as in Chromium', async () => {
  const markup = `<form><select><option>a<option>b<optgroup><option>c</optgroup></select>
    <select><option selected>d<option>e<optgroup><option selected>f</optgroup></select></form>`;
  const [ours, theirs] = await both('run', { markup, source: `${changeAtRandom}` });
  expect(ours).toHaveLength(2000);
  const differing = theirs.flatMap((line, i) =>
    line === ours[i] ? [] : [`${line} | ${ours[i].split(':')[1]}`],
  );
  expect(differing.sort((a, b) => a.length - b.length).slice(0, 20)).toEqual([]);
});
