import { reportException } from '../events/dispatch.js';
import type { EventTarget } from '../events/event-target.js';

const FRAME = 1000 / 60;

/** A window's timers, by their numbers. */
export class Timers {
  private readonly handles = new Map<number, ReturnType<typeof setTimeout>>();
  private count = 0;
  private isStopped = false;

  constructor(private readonly window: EventTarget) {}

  /** Runs a task of the window's own. */
  later(task: () => void): void {
    this.start(task, 0, [], false);
  }

  stop(): void {
    this.isStopped = true;
    for (const id of this.handles.keys()) this.clear(id);
  }

  /** The window's functions, which work without it as `this`. */
  members(isVisual: boolean): object {
    const starter =
      (repeats: boolean) =>
      (callback: unknown, delay: number, ...parameters: unknown[]) =>
        this.start(callback, delay, parameters, repeats);
    const clear = (id: number) => this.clear(id);
    const frames = {
      requestAnimationFrame: (callback: (time: number) => void) =>
        this.start(() => callback(performance.now()), FRAME, [], false),
      cancelAnimationFrame: clear,
    };
    return {
      setTimeout: starter(false),
      setInterval: starter(true),
      clearTimeout: clear,
      clearInterval: clear,
      queueMicrotask: (task: () => void) => void Promise.resolve().then(() => this.run(task, [])),
      ...(isVisual && frames),
    };
  }

  private start(callback: unknown, delay: number, parameters: unknown[], repeats: boolean): number {
    if (this.isStopped) return 0;
    const id = ++this.count;
    const fire = () => {
      if (!repeats) this.handles.delete(id);
      this.run(callback, parameters);
    };
    this.handles.set(id, (repeats ? setInterval : setTimeout)(fire, Math.max(delay | 0, 0)));
    return id;
  }

  private run(callback: unknown, parameters: unknown[]): void {
    try {
      if (typeof callback === 'function') callback.apply(this.window, parameters);
      else throw new TypeError('Ryoba runs no scripts: give a timer a function, not source text');
    } catch (error) {
      reportException(this.window, error);
    }
  }

  private clear(id: number): void {
    clearTimeout(this.handles.get(id | 0));
    this.handles.delete(id | 0);
  }
}
