// Finds a schema's documents among local files, and speaks of them by their paths.
import { statSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseXML } from '../../index.js';
import { loadSchema, SchemaError, type ResolveContext, type Schema } from '../../schema/index.js';
import type { Invocation } from '../invocation.js';
import { readContent } from '../io/bytes.js';
import { pathOf } from '../io/files.js';
import { describeError } from '../io/messages.js';
import { limitsOf } from '../options.js';

const BUILT_IN_NAMESPACES = [
  'http://www.w3.org/XML/1998/namespace',
  'http://www.w3.org/2001/XMLSchema-instance',
];

const targetOf = (schema: Buffer) =>
  parseXML(schema).documentElement!.getAttribute('targetNamespace');

const isLocal = (url: string) => url.startsWith('file:///');

const isFile = (url: string) =>
  isLocal(url) && statSync(new URL(url), { throwIfNoEntry: false })?.isFile() === true;

export class SchemaFiles {
  /** From --map: file URLs, by the locations that they stand in for. */
  private readonly mapped = new Map<string, string>();
  /** The file that each location was read from. */
  private readonly found = new Map<string, string>();
  /** The locations that have no file, and the namespaces that they were wanted for. */
  private readonly absent = new Map<string, string | null>();

  constructor(private readonly invocation: Invocation) {
    for (const pair of invocation.options.map ?? []) {
      // A URL is likelier than a path to hold "=", as in service?xsd=1.
      const [, url, path] = /^(.+)=(.+)$/s.exec(pair) ?? [];
      if (path === undefined) throw new Error(`--map takes URL=PATH, but got "${pair}"`);
      if (statSync(pathOf(invocation, path), { throwIfNoEntry: false }) === undefined) {
        throw new Error(`--map ${pair}: No such file`);
      }
      const location = URL.canParse(url) ? new URL(url).href : this.urlOf(url);
      this.mapped.set(location, this.urlOf(url.endsWith('/') ? `${path}/` : path));
    }
  }

  async compile(files: readonly string[]): Promise<Schema> {
    const { invocation } = this;
    const sources = [];
    for (const file of files)
      sources.push({ url: this.urlOf(file), source: await this.read(file) });
    const { lenient } = invocation.options;
    const limits = limitsOf(invocation.options);
    try {
      const resolve = this.resolve.bind(this);
      const schema = await loadSchema(sources, { resolve, lenient, limits });
      if (this.absent.size === 0) return schema;
      // A namespace that is built in, or that a further --schema supplies, is not missed.
      const covered = new Set([
        ...BUILT_IN_NAMESPACES,
        ...sources.slice(1).map(({ source }) => targetOf(source)),
      ]);
      for (const [url, namespace] of this.absent) {
        if (covered.has(namespace)) continue;
        invocation.warn(this.reworded(`The schema names ${url}, which was not supplied`));
      }
      return schema;
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      const place = `${this.nameOf(error.url!)}:${error.line}:${error.column}`;
      throw new Error(
        `${place}: ${this.reworded(error.reason.replace('option lenient', 'option --lenient'))}`,
      );
    }
  }

  /** A message of the library's, with paths for its file URLs, and the flag for a remote one. */
  reworded(message: string): string {
    if (!/ not supplied$| is for |first at |^Could not read/.test(message)) return message;
    const remote = [...this.absent.keys()].filter((url) => !isLocal(url) && message.includes(url));
    const flags = remote.map((url) => `--map ${url}=PATH`).join(' ');
    const text = message.replace(/file:\/\/\/[^\s,]*[^\s,:]/g, (url) => this.nameOf(url));
    if (remote.length === 0) return text.replace(/ not supplied$/, ' not found');
    return `${text}. Ryoba fetches nothing: save a copy, and add ${flags}`;
  }

  private async resolve(url: string, { namespace }: ResolveContext): Promise<Buffer | null> {
    const file = this.candidates(url).find(isFile);
    if (file === undefined) {
      this.absent.set(url, namespace);
      return null;
    }
    this.found.set(url, file);
    return this.read(fileURLToPath(file));
  }

  /** What a mapped document names relative to itself is looked for beside its copy. */
  private candidates(url: string): string[] {
    const pairs = [...this.mapped].sort(([a], [b]) => b.length - a.length);
    const beside = ([location, file]: [string, string]) => {
      const [from, to] = [location.split('/').slice(0, -1), url.split('/')];
      let shared = 0;
      while (shared < from.length && from[shared] === to[shared]) shared++;
      // The first three parts are the scheme and the host. No file stands for a query.
      if (shared < 3 || url.includes('?')) return [];
      const way = `./${'../'.repeat(from.length - shared)}${to.slice(shared).join('/')}`;
      return new URL(way, file).href;
    };
    return [this.mapped.get(url) ?? url, ...pairs.flatMap(beside)];
  }

  private async read(file: string): Promise<Buffer> {
    try {
      if (/^https?:\/\//i.test(file)) throw new Error('Ryoba fetches nothing: save a copy');
      return (await readContent(this.invocation, file)).bytes;
    } catch (error) {
      throw new Error(describeError(error, file));
    }
  }

  private urlOf(file: string): string {
    return pathToFileURL(pathOf(this.invocation, file)).href;
  }

  private nameOf(url: string): string {
    const file = this.found.get(url) ?? url;
    if (!isLocal(file)) return url;
    const path = fileURLToPath(file);
    const near = relative(this.invocation.io.cwd, path);
    return near.startsWith('..') || isAbsolute(near) ? path : near;
  }
}
