import { expect, test } from 'vitest';
import { open, sleep, testAgainstJSDOM, thrown } from './support.js';

const PAGE = `<div><p><b>text</b></p></div><a href="#part">part</a><a id=away href="/away">away</a>
  <form><label>Tea <input type=checkbox id=box></label><input type=radio name=r id=one checked>
  <input type=radio name=r id=two><input id=word value=a required><button>Go</button>
  <input type=reset><button disabled id=off></button></form><details><summary>More</summary></details>`;

const nameOf = (target) => target?.nodeName ?? (target && 'window');

function record(log, target, types, options) {
  for (const type of types.split(' ')) {
    target.addEventListener(type, (event) => log.push(`${type} ${nameOf(event.target)}`), options);
  }
}

testAgainstJSDOM(PAGE, {
  'capture, target and bubble'({ window, $, log }) {
    const text = $('b').firstChild;
    for (const target of [text, $('p'), window.document, window]) {
      for (const capture of [false, true]) {
        const listener = function (event) {
          const isCurrent = this === event.currentTarget && window.event === event;
          log.push([nameOf(target), capture, event.eventPhase, isCurrent]);
        };
        target.addEventListener('x', listener, capture);
      }
    }
    text.addEventListener('x', (event) => log.push(event.composedPath().map(nameOf)));
    const events = [true, false].map((bubbles) => new window.Event('x', { bubbles }));
    for (const event of events) text.dispatchEvent(event);
    const [{ eventPhase, currentTarget, target, isTrusted }] = events;
    return [log, eventPhase, currentTarget, nameOf(target), isTrusted, events[0].composedPath()];
  },
  stopping({ window, $, log }) {
    for (const stop of ['stopPropagation', 'stopImmediatePropagation']) {
      $('b').addEventListener(stop, (event) => event[stop]());
      record(log, $('b'), stop);
      record(log, $('p'), stop);
      $('b').dispatchEvent(new window.Event(stop, { bubbles: true }));
    }
    return log;
  },
  'once, signal, duplicates, objects and changes on the way'({ window, $, log }) {
    const target = $('p');
    const controller = new window.AbortController();
    const [twice, removed] = ['twice', 'removed'].map((name) => () => log.push(name));
    target.addEventListener('x', () => log.push('once'), { once: true });
    target.addEventListener('x', () => log.push('signal'), { signal: controller.signal });
    target.addEventListener('x', twice);
    target.addEventListener('x', twice, { passive: true });
    target.addEventListener('x', { handleEvent: () => log.push('object') });
    target.addEventListener('x', () => {
      target.removeEventListener('x', removed);
      target.addEventListener('x', () => log.push('late'), { once: true });
    });
    target.addEventListener('x', removed);
    target.addEventListener('x', null);
    target.dispatchEvent(new window.Event('x'));
    controller.abort();
    target.addEventListener('x', () => log.push('aborted'), { signal: controller.signal });
    target.dispatchEvent(new window.Event('x'));
    return log;
  },
  canceling({ window, $ }) {
    $('p').addEventListener('x', (event) => event.preventDefault());
    $('p').addEventListener('y', (event) => event.preventDefault(), { passive: true });
    return ['x', 'y'].flatMap((type) =>
      [true, false].map((cancelable) =>
        $('p').dispatchEvent(new window.Event(type, { cancelable })),
      ),
    );
  },
  'on… properties'({ window, document, $, log }) {
    const p = $('p');
    p.onclick = () => log.push('first');
    p.addEventListener('click', () => log.push('listener'));
    p.onclick = () => log.push('second') < 0;
    log.push(p.dispatchEvent(new window.Event('click', { cancelable: true })));
    p.onclick = 'text';
    p.click();
    document.body.onresize = nameOf;
    return [log, p.onclick, window.onresize === nameOf, document.onresize];
  },
  'an error in a listener'({ window, $, log, errors }) {
    $('p').addEventListener('click', () => null.member);
    record(log, $('p'), 'click');
    $('p').click();
    window.onerror = (...parameters) => log.push(parameters[4].name) > 0;
    $('p').click();
    return [log, errors];
  },
  misuse({ window, document, $, log }) {
    $('p').addEventListener('x', (event) => log.push(thrown(() => $('b').dispatchEvent(event))));
    $('p').dispatchEvent(new window.Event('x'));
    const actions = [
      () => new window.Event(),
      () => new window.MouseEvent(),
      () => $('p').dispatchEvent({ type: 'x' }),
      () => $('p').dispatchEvent(document.createEvent('Event')),
      () => $('p').addEventListener('x'),
      () => $('p').addEventListener('x', 'text'),
      () => $('p').addEventListener('x', nameOf, { signal: null }),
      () => document.createEvent('Nothing'),
    ];
    return [log, actions.map(thrown)];
  },
  'the classes of events'({ window, document }) {
    const custom = document.createEvent('CustomEvent');
    custom.initCustomEvent('x', true, false, { a: 1 });
    const old = document.createEvent('MouseEvents');
    old.initMouseEvent(
      'click',
      true,
      true,
      window,
      2,
      3,
      4,
      5,
      6,
      true,
      false,
      false,
      true,
      1,
      null,
    );
    const key = new window.KeyboardEvent('keydown', { key: 'a', shiftKey: 1, keyCode: 65 });
    return [
      [custom.type, custom.bubbles, custom.detail, new window.CustomEvent('x').detail],
      [old.detail, old.clientY, old.ctrlKey, old.metaKey, old.button, old.view === window],
      [key.key, key.shiftKey, key.keyCode, key.getModifierState('Shift'), key.code, `${key}`],
      [key instanceof window.UIEvent, window.Event.AT_TARGET, key.BUBBLING_PHASE],
    ];
  },
  'a target of its own'({ window, log }) {
    class Bus extends window.EventTarget {}
    const bus = new Bus();
    bus.addEventListener('x', (event) => log.push(event.target === bus));
    return [bus.dispatchEvent(new window.Event('x')), log, bus.missing];
  },
  'a click on a label and its checkbox'({ document, $, log }) {
    record(log, document, 'click input change');
    $('label').click();
    const afterLabel = $('#box').checked;
    $('#box').addEventListener(
      'click',
      (event) => (log.push($('#box').checked), event.preventDefault()),
    );
    $('#box').click();
    return [log, afterLabel, $('#box').checked];
  },
  'submitting and resetting'({ document, $, log, errors }) {
    record(log, document, 'click submit reset invalid', true);
    $('#word').value = '';
    $('button').click();
    $('[type=reset]').click();
    $('form').addEventListener('submit', (event) => log.push(nameOf(event.submitter)));
    $('button').click();
    $('#off').click();
    return [log, errors, $('#word').value];
  },
  async 'links and details'({ window, $, log, errors }) {
    window.onhashchange = (event) => log.push(event.newURL);
    $('details').ontoggle = () => log.push('toggle');
    for (const css of ['summary', 'a', '#away']) $(css).click();
    await sleep(30);
    return [log, errors, window.location.hash, $('details').open];
  },
  focus({ document, $, log }) {
    record(log, document, 'focus blur focusin focusout', true);
    for (const css of ['#word', 'p', '#off', 'a']) {
      $(css).focus();
      log.push(nameOf(document.activeElement));
    }
    $('a').blur();
    $('#word').focus();
    $('form').remove();
    return [log, nameOf(document.activeElement)];
  },
  async loading({ window, document, log }) {
    for (const target of [document, window]) {
      record(log, target, 'readystatechange DOMContentLoaded load');
    }
    document.onreadystatechange = () => log.push(document.readyState);
    log.push(document.readyState);
    await new Promise((resolve) => (window.onload = resolve));
    return log;
  },
});

test('a click on a radio button changes nothing if it is checked, or if the click is canceled', () => {
  const { document, $, log } = open(PAGE);
  record(log, document, 'change');
  $('#two').addEventListener('click', (event) => event.preventDefault(), { once: true });
  for (const id of ['one', 'two', 'two']) {
    $(`#${id}`).click();
    log.push($(':checked').id);
  }
  expect(log).toEqual(['one', 'one', 'change INPUT', 'two']);
});

test('selectors see the focus', () => {
  const { document, $ } = open(PAGE);
  $('#word').focus();
  expect(document.css(':focus, :focus-visible')).toEqual([$('#word')]);
  expect(document.css(':focus-within').map(nameOf)).toEqual(['HTML', 'BODY', 'FORM', 'INPUT']);
  $('#word').blur();
  expect($(':focus-within')).toBeNull();
});

test('an event passes a tree of any depth', () => {
  const { document, log } = open('');
  let element = document.body;
  for (let i = 0; i < 30_000; i++) element = element.appendChild(document.createElement('b'));
  record(log, document, 'click');
  element.click();
  expect(log).toEqual(['click B']);
});

test("the runtime's own events are refused, with the remedy", () => {
  expect(() => open('').document.dispatchEvent(new Event('x'))).toThrow(/new window\.Event/);
});

testAgainstJSDOM(PAGE, {
  'touches, and the old ways to set up an event'({ window }) {
    const touch = new window.TouchEvent('touchstart', { touches: [{ clientX: 1 }] });
    const [message, storage] = [new window.MessageEvent(''), new window.StorageEvent('')];
    message.initMessageEvent('message', false, false, 5, 'o');
    storage.initStorageEvent('storage', false, false, 'k', null, 'v');
    return [
      [touch.touches[0].clientX, touch.changedTouches.length],
      [message.data, message.origin, storage.key, storage.newValue],
    ];
  },
});
