import { domError } from '../../../dom/nodes/webidl.js';
import { fire } from '../events/dispatch.js';
import { EventTarget } from '../events/event-target.js';
import { EVENT_TYPES } from '../events/event-types.js';
import { handlerMembers } from '../events/handlers.js';
import { addConstants, addMembers, expose } from '../webidl.js';

const enum Stage {
  Empty,
  Loading,
  Done,
}

const Target = EventTarget as unknown as new () => EventTarget;

function toBinaryString(buffer: ArrayBuffer): string {
  return Array.from(new Uint8Array(buffer), (byte) => String.fromCharCode(byte)).join('');
}

/** Reads the runtime's blobs, with events. */
export class FileReader extends Target {
  readyState = Stage.Empty;
  result: unknown = null;
  error: unknown = null;
  /** The read that is under way. One that was aborted finds something else here. */
  #current: object | null = null;

  readAsArrayBuffer(blob: Blob): void {
    this.#read(blob, (buffer) => buffer);
  }

  readAsBinaryString(blob: Blob): void {
    this.#read(blob, toBinaryString);
  }

  readAsDataURL(blob: Blob): void {
    const type = blob.type || 'application/octet-stream';
    this.#read(blob, (buffer) => `data:${type};base64,${btoa(toBinaryString(buffer))}`);
  }

  readAsText(blob: Blob, encoding = /charset=([\w-]+)/.exec(blob.type)?.[1] ?? 'utf-8'): void {
    this.#read(blob, (buffer) => new TextDecoder(encoding).decode(buffer));
  }

  abort(): void {
    this.result = null;
    if (this.#current) this.#end('abort', 0);
  }

  #read(blob: Blob, convert: (buffer: ArrayBuffer) => unknown): void {
    if (typeof blob?.arrayBuffer !== 'function') throw new TypeError('FileReader takes a Blob');
    if (this.#current) throw domError('InvalidStateError', 'The reader is still reading');
    this.readyState = Stage.Loading;
    this.result = this.error = null;
    const read = (this.#current = blob.arrayBuffer().then(convert));
    const finish = (type: string, field: 'result' | 'error') => (value: unknown) => {
      for (const early of ['loadstart', 'progress']) {
        if (this.#current === read) this.#announce(early, blob.size);
      }
      if (this.#current !== read) return;
      this[field] = value;
      this.#end(type, blob.size);
    };
    read.then(finish('load', 'result'), finish('error', 'error'));
  }

  #end(type: string, size: number): void {
    this.#current = null;
    this.readyState = Stage.Done;
    this.#announce(type, size);
    if (!this.#current) this.#announce('loadend', size);
  }

  #announce(type: string, total: number): void {
    const loaded = type === 'loadstart' ? 0 : total;
    fire(this, new EVENT_TYPES.ProgressEvent(type, { lengthComputable: true, loaded, total }));
  }

  static {
    addMembers(this.prototype, handlerMembers('abort error load loadend loadstart progress'));
    addConstants(this, 'EMPTY LOADING DONE');
    expose(this, 'FileReader');
  }
}
