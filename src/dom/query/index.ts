export { XPathEvaluator, XPathExpression, type XPathNSResolver } from './evaluate.js';
export { cssPath, path } from './paths.js';
export { at, atCss, atXPath, css, search, xpath, xpathValue, type QueryOptions } from './search.js';
export { closest, matches, querySelector, querySelectorAll } from './selectors.js';
export { XPathResult } from './xpath-result.js';
