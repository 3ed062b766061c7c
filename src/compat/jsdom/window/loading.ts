import { fire } from '../events/dispatch.js';
import { PageTransitionEvent } from '../events/event-types.js';
import { Event } from '../events/event.js';
import type { Host } from './host.js';

/** In Node, this comes after the promise jobs that are now pending and those that they add. */
const afterPromises = globalThis.process?.nextTick ?? ((task: () => void) => setTimeout(task));

/**
 * How far a document has loaded, which goes on once the code that made it has returned. The pending
 * task holds the window only if something listens, so a loop over many pages can free each at once.
 */
export class Loading {
  readyState = 'loading';
  private audience: Host | null = null;

  constructor() {
    void Promise.resolve().then(() => {
      this.enter('interactive');
      this.tell(({ document }) => fire(document, new Event('DOMContentLoaded', { bubbles: true })));
      afterPromises(() => this.complete());
    });
  }

  /** Called when a listener is added anywhere in the window. */
  expectListeners(host: Host): void {
    if (this.readyState !== 'complete') this.audience = host;
  }

  private complete(): void {
    this.enter('complete');
    this.tell(({ document }) => fire(document, 'load'));
    this.tell(({ window, document }) => fire(window, 'load', document));
    this.tell(({ window, document }) =>
      fire(window, new PageTransitionEvent('pageshow'), document),
    );
    this.audience = null;
  }

  private enter(readyState: string): void {
    this.readyState = readyState;
    this.tell(({ document }) => fire(document, 'readystatechange'));
  }

  private tell(announce: (host: Host) => void): void {
    if (this.audience && !this.audience.isClosed) announce(this.audience);
  }
}
