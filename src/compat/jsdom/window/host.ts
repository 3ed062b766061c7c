// What stands behind a window: its settings, and the state that its members share.
import type { Document } from '../../../dom/nodes/document.js';
import { CookieJar } from '../cookie-jar.js';
import type { EventTarget } from '../events/event-target.js';
import type { Event } from '../events/event.js';
import type { ResourceLoader } from '../resource-loader.js';
import type { Viewport } from '../style/media.js';
import { VirtualConsole } from '../virtual-console.js';
import { Loading } from './loading.js';
import { History, Location } from './location.js';
import { Timers } from './timers.js';

export interface Settings {
  referrer?: string;
  pretendToBeVisual?: boolean;
  virtualConsole?: unknown;
  cookieJar?: Pick<CookieJar, keyof CookieJar>;
  resources?: ResourceLoader;
}

export class Host {
  declare document: Document;
  readonly referrer: string;
  readonly isVisual: boolean;
  readonly userAgent: string | undefined;
  readonly cookieJar: Pick<CookieJar, keyof CookieJar>;
  readonly timers: Timers;
  readonly loading = new Loading();
  readonly history = new History(this);
  /** The event whose listener is running. */
  event: Event | undefined;
  isReporting = false;
  isClosed = false;
  /** The options asked for loading, and the user has not yet been told that there was none. */
  private owesWarning: boolean;
  #virtualConsole?: VirtualConsole;
  #location?: Location;

  constructor(
    readonly window: EventTarget & Viewport,
    { referrer = '', virtualConsole, resources, cookieJar, pretendToBeVisual }: Settings,
  ) {
    this.referrer = URL.parse(referrer)?.href ?? `${referrer}`;
    this.isVisual = Boolean(pretendToBeVisual);
    this.userAgent = resources?._userAgent;
    this.owesWarning = resources !== undefined;
    this.cookieJar = cookieJar ?? new CookieJar();
    this.timers = new Timers(window);
    if ('emit' in Object(virtualConsole)) this.#virtualConsole = virtualConsole as VirtualConsole;
  }

  get virtualConsole(): VirtualConsole {
    return (this.#virtualConsole ??= new VirtualConsole().sendTo(console));
  }

  get location(): Location {
    return (this.#location ??= new Location(this));
  }

  notImplemented(what: string): void {
    this.log(new Error(`Not implemented: ${what}`), { type: 'not implemented' });
  }

  logException(detail: unknown): void {
    const { name, message, stack } = Object(detail) as Partial<Error>;
    const what = message === undefined ? String(detail) : `[${name}: ${message}]`;
    const error = new Error(`Uncaught ${what}`, { cause: detail });
    if (stack) error.stack = `Error: Uncaught ${stack}`;
    this.log(error, { detail, type: 'unhandled exception' });
  }

  /** Called when a style is computed, which is when a sheet that was not loaded comes to matter. */
  warnOfLinkedSheets(): void {
    if (!this.owesWarning) return;
    this.owesWarning = false;
    if (this.document.querySelector('link[rel~=stylesheet i][href]')) {
      this.notImplemented('loading linked style sheets');
    }
  }

  followLink(address: string): void {
    const url = URL.parse(address);
    if (url && url.protocol !== 'javascript:') this.history._navigate(url, false);
  }

  private log(error: Error, fields: object): void {
    this.virtualConsole.emit('jsdomError', Object.assign(error, fields));
  }
}
