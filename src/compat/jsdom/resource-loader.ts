/** Options of `new ResourceLoader()`. */
export interface ResourceLoaderOptions {
  /** What `navigator.userAgent` gives. */
  userAgent?: string;
  /** Ignored, since nothing is requested. */
  proxy?: string;
  /** Ignored, since nothing is requested. */
  strictSSL?: boolean;
}

/** Names a window's user agent. Unlike jsdom's, it loads nothing. */
export class ResourceLoader {
  /** @internal */
  readonly _userAgent: string | undefined;

  /** Makes a value for the option `resources`. */
  constructor(options: ResourceLoaderOptions = {}) {
    this._userAgent = options.userAgent;
  }

  /** Always rejects. No window calls it. */
  async fetch(url: string): Promise<never> {
    throw new TypeError(`Ryoba opens no connection: fetch ${url} yourself`);
  }
}
