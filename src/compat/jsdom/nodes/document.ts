// What a document has from being in a window.
import { didParse } from '../../../dom/algorithms/changes.js';
import { insert, replaceAll } from '../../../dom/algorithms/mutation.js';
import { HTMLCollection } from '../../../dom/collections/html-collection.js';
import { domError, requireArguments, toDOMString } from '../../../dom/nodes/webidl.js';
import { parseHTML, type Document } from '../../../index.js';
import { createEvent } from '../events/event-types.js';
import { Range } from '../ranges/range.js';
import { selectionOf } from '../ranges/selection.js';
import { documentState, hostOf, shownIn } from '../state.js';
import { sheetsOf } from '../style/sheets.js';
import { listOf } from '../webidl.js';
import { upgradeDocument } from './watcher.js';

/** Gives a document that users already hold the content of one that was just parsed. */
export function fill(document: Document, parsed: Document): void {
  upgradeDocument(parsed, hostOf(document));
  replaceAll(document, null);
  while (parsed._first !== null) insert(document, parsed._first, null);
  const { _mode, _xmlDeclaration, _idAttributes, _hasFormTies } = parsed;
  Object.assign(document, { _mode, _xmlDeclaration, _idAttributes, _hasFormTies });
  didParse(document);
}

function writable(document: Document) {
  if (document._isHTML) return documentState(document)!;
  throw domError('InvalidStateError', 'An XML document cannot be opened or written to');
}

function write(document: Document, text: string): void {
  const state = writable(document);
  state.written = (state.written ?? '') + text;
  fill(document, parseHTML(state.written));
}

const twoDigits = (number: number) => `${number}`.padStart(2, '0');

export const DOCUMENT_MEMBERS: ThisType<Document> = {
  get defaultView() {
    return shownIn(this)?.window ?? null;
  },

  get location() {
    return shownIn(this)?.location ?? null;
  },

  set location(address: unknown) {
    shownIn(this)?.location.assign(address as string);
  },

  get readyState() {
    return shownIn(this)?.loading.readyState ?? 'complete';
  },

  get referrer() {
    return shownIn(this)?.referrer ?? '';
  },

  get cookie() {
    return shownIn(this)?.cookieJar.getCookieStringSync(this._url, { http: false }) ?? '';
  },

  set cookie(cookie: unknown) {
    const options = { http: false, ignoreError: true };
    shownIn(this)?.cookieJar.setCookieSync(toDOMString(cookie), this._url, options);
  },

  /** The present time, as for a page whose server gave none. */
  get lastModified() {
    const now = new Date();
    const date = [now.getMonth() + 1, now.getDate(), now.getFullYear()].map(twoDigits).join('/');
    return `${date} ${now.toTimeString().slice(0, 8)}`;
  },

  get hidden() {
    return !shownIn(this)?.isVisual;
  },

  get visibilityState() {
    return shownIn(this)?.isVisual ? 'visible' : 'prerender';
  },

  get activeElement() {
    return documentState(this)!.focused ?? this.body ?? this.documentElement;
  },

  get currentScript() {
    return null;
  },

  get styleSheets() {
    return listOf(sheetsOf(this));
  },

  get plugins() {
    return this.embeds;
  },

  get applets() {
    return new HTMLCollection([]);
  },

  hasFocus() {
    return documentState(this)!.focused !== null;
  },

  getSelection() {
    return shownIn(this) && selectionOf(this);
  },

  createEvent(name: string) {
    requireArguments(arguments.length, 1);
    return createEvent(toDOMString(name));
  },

  createRange() {
    return Range._in(this);
  },

  open() {
    writable(this).written = '';
    replaceAll(this, null);
    return this;
  },

  write(...texts: unknown[]) {
    write(this, texts.map(toDOMString).join(''));
  },

  writeln(...texts: unknown[]) {
    write(this, `${texts.map(toDOMString).join('')}\n`);
  },

  close() {
    if (writable(this).written === '') write(this, '');
    writable(this).written = undefined;
  },

  // The standard has these do nothing.
  clear() {},
  captureEvents() {},
  releaseEvents() {},
};
