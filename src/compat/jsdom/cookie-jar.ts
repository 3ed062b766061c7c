interface Cookie {
  name: string;
  value: string;
  domain: string;
  isForSubdomains: boolean;
  path: string;
  expires: number;
  isSecure: boolean;
  isHTTPOnly: boolean;
}

/** Options of a `CookieJar`'s methods. */
export interface CookieOptions {
  /** False for a script's access, which does not reach `HttpOnly` cookies. */
  http?: boolean;
  /** A cookie that the address may not set is dropped with no error. */
  ignoreError?: boolean;
}

function splitPair(text: string): [name: string | null, value: string] {
  const equals = text.indexOf('=');
  return [equals < 0 ? null : text.slice(0, equals).trim(), text.slice(equals + 1).trim()];
}

function parseCookie(text: string, { hostname, pathname }: URL): Cookie {
  const [[name, value], ...pairs] = text.split(';').map(splitPair);
  const attributes = new Map(pairs.map(([key, each]) => [(key ?? each).toLowerCase(), each]));
  const domain = attributes.get('domain')?.replace(/^\./, '').toLowerCase();
  const path = attributes.get('path');
  const seconds = /^-?\d+$/.exec(attributes.get('max-age') ?? '')?.[0];
  const expires = seconds ? Date.now() + +seconds * 1000 : Date.parse(attributes.get('expires')!);
  return {
    name: name ?? '',
    value,
    domain: domain || hostname,
    isForSubdomains: Boolean(domain),
    path: path?.startsWith('/') ? path : /^\/.*(?=\/)/.exec(pathname)?.[0] || '/',
    expires: Number.isNaN(expires) ? Infinity : expires,
    isSecure: attributes.has('secure'),
    isHTTPOnly: attributes.has('httponly'),
  };
}

function coversHost({ domain, isForSubdomains }: Cookie, hostname: string): boolean {
  const isParent = isForSubdomains && domain.includes('.') && hostname.endsWith(`.${domain}`);
  return hostname === domain || isParent;
}

function coversPath({ path }: Cookie, pathname: string): boolean {
  return pathname === path || pathname.startsWith(path.endsWith('/') ? path : `${path}/`);
}

/** Holds the cookies of the windows that share it. A jar of tough-cookie's can stand in its place. */
export class CookieJar {
  readonly #cookies = new Map<string, Cookie>();

  /** Stores a cookie, given as in a `Set-Cookie` header from that address. */
  setCookieSync(text: string, url: string, options: CookieOptions = {}): void {
    const address = new URL(url);
    const cookie = parseCookie(text, address);
    const key = JSON.stringify([cookie.domain, cookie.path, cookie.name]);
    const isHidden = cookie.isHTTPOnly || this.#cookies.get(key)?.isHTTPOnly;
    if (!coversHost(cookie, address.hostname) || (isHidden && options.http === false)) {
      if (options.ignoreError) return;
      throw new TypeError(`The cookie "${cookie.name}" cannot be set from ${url}`);
    }
    if (cookie.expires <= Date.now()) this.#cookies.delete(key);
    else if (cookie.name + cookie.value !== '') this.#cookies.set(key, cookie);
  }

  /** The cookies for an address, as in a `Cookie` header. */
  getCookieStringSync(url: string, options: CookieOptions = {}): string {
    const { hostname, pathname, protocol } = new URL(url);
    const isSecure = /^(https|wss):$/.test(protocol) || hostname === 'localhost';
    return [...this.#cookies.values()]
      .filter((cookie) => hostname !== '' && coversHost(cookie, hostname))
      .filter((cookie) => coversPath(cookie, pathname) && cookie.expires > Date.now())
      .filter((cookie) => isSecure || !cookie.isSecure)
      .filter((cookie) => options.http !== false || !cookie.isHTTPOnly)
      .sort((a, b) => b.path.length - a.path.length)
      .map(({ name, value }) => (name ? `${name}=${value}` : value))
      .join('; ');
  }
}
