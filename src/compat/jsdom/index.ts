// jsdom's interface over Ryoba's tree: a document in a window, with no scripts and no loading.
import { CookieJar } from './cookie-jar.js';
import { JSDOM } from './jsdom.js';
import { DOMParser, parseHTML } from './linkedom.js';
import { ResourceLoader } from './resource-loader.js';
import { VirtualConsole } from './virtual-console.js';

export { CookieJar, DOMParser, JSDOM, parseHTML, ResourceLoader, VirtualConsole };
export type { ConstructorOptions } from './jsdom.js';
export type { DOMWindow } from './types.js';

/** The same names on one object, for `import jsdom from 'ryoba/jsdom'`. */
const jsdom = { CookieJar, DOMParser, JSDOM, parseHTML, ResourceLoader, VirtualConsole };

export default jsdom;
