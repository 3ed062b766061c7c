import { splitTokens } from '../../base/strings.js';

/** A listener of a `VirtualConsole`. It gets the arguments of the call, or the error. */
export type ConsoleListener = (...parameters: never[]) => void;

/** @internal */
export const CONSOLE_METHODS = `assert clear count countReset debug dir dirxml error group
  groupCollapsed groupEnd info log table time timeEnd timeLog trace warn`;

type Console = Record<string, ((...parameters: unknown[]) => void) | undefined>;

/**
 * Receives the calls of `window.console`, each as an event of the method's name. The event
 * `jsdomError` brings what a listener or a timer threw, and what was asked for but is not implemented.
 */
export class VirtualConsole {
  readonly #listeners = new Map<string, { listener: ConsoleListener; isOnce: boolean }[]>();

  /** Adds a listener. */
  on(event: string, listener: ConsoleListener): this {
    return this.#add(event, listener, false);
  }

  /** The same as `on`. */
  addListener(event: string, listener: ConsoleListener): this {
    return this.#add(event, listener, false);
  }

  /** Adds a listener for one event. */
  once(event: string, listener: ConsoleListener): this {
    return this.#add(event, listener, true);
  }

  /** Removes a listener. */
  off(event: string, listener: ConsoleListener): this {
    const entries = this.#listeners.get(event) ?? [];
    const index = entries.findLastIndex((entry) => entry.listener === listener);
    if (index >= 0) entries.splice(index, 1);
    return this;
  }

  /** The same as `off`. */
  removeListener(event: string, listener: ConsoleListener): this {
    return this.off(event, listener);
  }

  /** Removes the listeners of one event, or of all. */
  removeAllListeners(event?: string): this {
    if (event === undefined) this.#listeners.clear();
    else this.#listeners.delete(event);
    return this;
  }

  /** Calls the listeners of an event. Tells whether there were any. */
  emit(event: string, ...parameters: unknown[]): boolean {
    const entries = this.#listeners.get(event)?.slice() ?? [];
    for (const { listener, isOnce } of entries) {
      if (isOnce) this.off(event, listener);
      listener.apply(this, parameters as never[]);
    }
    return entries.length > 0;
  }

  /** Passes each event on to a console, and each `jsdomError` to its `error` unless told not to. */
  sendTo(console: object, options: { omitJSDOMErrors?: boolean } = {}): this {
    const target = console as Console;
    for (const name of splitTokens(CONSOLE_METHODS)) {
      this.on(name, (...parameters: unknown[]) => target[name]?.(...parameters));
    }
    if (options.omitJSDOMErrors) return this;
    return this.on('jsdomError', (error: Error & { detail?: unknown }) => {
      target.error?.(error.stack, ...('detail' in error ? [error.detail] : []));
    });
  }

  /** The name of `sendTo` from jsdom 27 on. */
  forwardTo(console: object, options: { jsdomErrors?: 'none' } = {}): this {
    return this.sendTo(console, { omitJSDOMErrors: options.jsdomErrors === 'none' });
  }

  #add(event: string, listener: ConsoleListener, isOnce: boolean): this {
    if (typeof listener !== 'function') throw new TypeError('A listener must be a function');
    this.#listeners.set(event, [...(this.#listeners.get(event) ?? []), { listener, isOnce }]);
    return this;
  }
}
