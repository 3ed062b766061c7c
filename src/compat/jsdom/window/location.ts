// The window's address and its history. Neither can leave the document.
import { splitTokens } from '../../../base/strings.js';
import { didParse } from '../../../dom/algorithms/changes.js';
import { toDOMString } from '../../../dom/nodes/webidl.js';
import { fire } from '../events/dispatch.js';
import { HashChangeEvent, PopStateEvent } from '../events/event-types.js';
import { expose } from '../webidl.js';
import type { Host } from './host.js';

const NAVIGATION = 'navigation (except hash changes)';

const withoutFragment = (url: string) => url.split('#')[0];

export function setAddress({ document }: Host, url: string): void {
  document._url = url;
  // What was worked out from the old address is dropped.
  didParse(document);
}

function resolve({ document }: Host, address: unknown, failure: string): URL {
  const url = URL.parse(toDOMString(address), document.baseURI);
  if (url === null) throw new DOMException(`"${address}" is not a valid URL`, failure);
  return url;
}

export class History {
  readonly #host: Host;
  /** The address of the current entry is the document's, and is noted here on leaving it. */
  readonly #entries: { url: string; state: unknown }[] = [{ url: '', state: null }];
  #index = 0;

  constructor(host: Host) {
    this.#host = host;
  }

  get length(): number {
    return this.#entries.length;
  }

  get state(): unknown {
    return this.#entries[this.#index].state;
  }

  pushState(state: unknown, _title: string, address?: string | null): void {
    this.#record(this.#ownAddress(address), state, false);
  }

  replaceState(state: unknown, _title: string, address?: string | null): void {
    this.#record(this.#ownAddress(address), state, true);
  }

  back(): void {
    this.go(-1);
  }

  forward(): void {
    this.go(1);
  }

  go(steps = 0): void {
    if ((steps | 0) === 0) return this.#host.notImplemented(NAVIGATION);
    this.#host.timers.later(() => {
      const entry = this.#entries[this.#index + (steps | 0)];
      if (!entry) return;
      const oldURL = (this.#entries[this.#index].url = this.#host.document._url);
      this.#index += steps | 0;
      setAddress(this.#host, entry.url);
      this.#announce(oldURL, entry.url);
    });
  }

  /** Goes to a fragment of the document. Any other address is reported as not implemented. */
  _navigate({ href }: URL, replaces: boolean): void {
    const old = this.#host.document._url;
    if (!href.includes('#') || withoutFragment(href) !== withoutFragment(old)) {
      return this.#host.notImplemented(NAVIGATION);
    }
    if (href === old) return;
    this.#record(href, null, replaces);
    this.#host.timers.later(() => this.#announce(old, href));
  }

  #ownAddress(address?: string | null): string {
    const old = new URL(this.#host.document._url);
    if (address === undefined || address === null) return old.href;
    const url = resolve(this.#host, address, 'SecurityError');
    if (url.protocol === old.protocol && url.host === old.host) return url.href;
    throw new DOMException(`${url} is not of the document's origin`, 'SecurityError');
  }

  #record(url: string, state: unknown, replaces: boolean): void {
    if (!replaces) {
      this.#entries[this.#index].url = this.#host.document._url;
      this.#entries.length = ++this.#index;
    }
    this.#entries[this.#index] = { url, state };
    setAddress(this.#host, url);
  }

  #announce(oldURL: string, newURL: string): void {
    fire(this.#host.window, new PopStateEvent('popstate', { state: this.state }));
    if (oldURL !== newURL && withoutFragment(oldURL) === withoutFragment(newURL)) {
      fire(this.#host.window, new HashChangeEvent('hashchange', { oldURL, newURL }));
    }
  }

  static {
    expose(this, 'History');
  }
}

const PARTS = splitTokens('protocol host hostname port pathname search hash') as 'hash'[];

export class Location {
  declare href: string;
  declare readonly origin: string;
  readonly #host: Host;

  /** The parts are the object's own, as in a browser, so that it can be spread. */
  constructor(host: Host) {
    this.#host = host;
    const current = () => new URL(host.document._url);
    const define = (name: 'hash' | 'href' | 'origin', set?: (value: string) => void) =>
      Object.defineProperty(this, name, { enumerable: true, get: () => current()[name], set });
    define('href', (address) => this.assign(address));
    define('origin');
    for (const part of PARTS) {
      define(part, (value) => {
        const url = current();
        url[part] = part === 'hash' && value === '' ? '#' : value;
        host.history._navigate(url, false);
      });
    }
  }

  assign(address: string): void {
    this.#host.history._navigate(resolve(this.#host, address, 'SyntaxError'), false);
  }

  replace(address: string): void {
    this.#host.history._navigate(resolve(this.#host, address, 'SyntaxError'), true);
  }

  reload(): void {
    this.#host.notImplemented(NAVIGATION);
  }

  toString(): string {
    return this.href;
  }

  static {
    expose(this, 'Location');
  }
}
