import { expect, test } from 'vitest';
import { open, testAgainstJSDOM, thrown } from './support.js';

const PAGE = `<form id=f><input name=a value="x y"><input name=a type=checkbox checked>
  <input name=b type=checkbox><input name=c type=radio value=1><input name=c type=radio value=2 checked>
  <input name=d disabled><fieldset disabled name=e><input name=f></fieldset><input value=nameless>
  <select name=g multiple><option selected>1<option>2<option selected value=v>3</select>
  <select name=h><option>first</select><textarea name=i>one\ntwo</textarea><output name=j>o</output>
  <button name=k value=go></button><input type=submit name=l><input type=reset name=m>
  <datalist id=list><input name=n></datalist></form><input form=f name=o value=far list=list>`;

const FLAGS = `valueMissing typeMismatch patternMismatch rangeUnderflow rangeOverflow stepMismatch
  customError valid`.split(/\s+/);

testAgainstJSDOM(PAGE, {
  FormData({ window, $ }) {
    $('[name=a]').value = 'typed';
    const data = [new window.FormData($('form')), new window.FormData($('form'), $('button'))];
    const misuses = [
      () => new window.FormData($('input')),
      () => new window.FormData($('form'), $('input')),
    ];
    return [
      data.map((each) => [...each]),
      data[0].getAll('a'),
      [...new window.FormData()],
      misuses.map(thrown),
    ];
  },
  validity({ document }) {
    document.body.innerHTML = `<input required><input type=email value=a><input pattern=a value=b>
      <input type=email pattern=".*x" value=a@b><input type=number min=2 value=1><input value=ok>
      <input type=number max=2 value=3><input type=number min=0 step=2 value=1><input type=radio required name=r>
      <select required><option></select><textarea required></textarea><input required disabled><button>`;
    document.querySelector('button').setCustomValidity('No');
    return [...document.body.children].map((control) => [
      FLAGS.filter((flag) => control.validity[flag]),
      control.willValidate,
      control.checkValidity(),
      control.validationMessage,
    ]);
  },
  'text selection'({ $, log }) {
    const input = $('input');
    const steps = [
      () => {},
      () => (input.value = 'abcdef'),
      () => input.setSelectionRange(1, 3, 'backward'),
      () => input.setRangeText('X'),
      () => input.setRangeText('YZ', 0, 1, 'end'),
      () => (input.selectionStart = 4),
      () => input.select(),
    ];
    for (const step of steps)
      log.push([step() && 0, input.value, input.selectionStart, input.selectionEnd]);
    return [log, $('[name=b]').selectionStart, thrown(() => $('[name=b]').setSelectionRange(0, 1))];
  },
  'numbers and dates'({ document }) {
    return Object.entries({ number: '1.5', date: '2020-02-29', time: '01:02', text: '1' }).map(
      ([type, value]) => {
        const input = Object.assign(document.createElement('input'), { type, value });
        const read = [input.valueAsNumber, input.valueAsDate?.getTime()];
        return [read, thrown(() => (input.valueAsNumber = 60_000)), input.value];
      },
    );
  },
  'other members': ({ $ }) => [$('[list]').list.id, $('input').files, $('textarea').textLength],
});

test('FormData leaves out a disabled option, as the standard says and jsdom does not', () => {
  const { window, $ } = open('<form><select name=a><option selected disabled>1</select></form>');
  expect([...new window.FormData($('form'))]).toEqual([]);
});

test('FormData is what fetch and URLSearchParams take', async () => {
  const { window, $ } = open('<form><input name=a value="b c"><input type=file name=f></form>');
  const data = new window.FormData($('form'));
  const sent = await new Response(data).formData();
  expect([sent.get('a'), data.get('f').size]).toEqual(['b c', 0]);
  data.delete('f');
  expect(`${new URLSearchParams(data)}`).toBe('a=b+c');
});

testAgainstJSDOM(PAGE, {
  'an output goes back to its default'({ $, log }) {
    const output = $('output');
    const steps = [
      () => (output.value = 'sum'),
      () => (output.defaultValue = 'none'),
      () => $('form').reset(),
      () => (output.defaultValue = 'zero'),
    ];
    for (const step of steps) log.push([step(), output.value, output.defaultValue]);
    return log;
  },
});
