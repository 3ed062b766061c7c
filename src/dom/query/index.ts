export { XPathEvaluator, XPathExpression, type XPathNSResolver } from './evaluate.js';
export { cssPath, path } from './paths.js';
export { compileCSS, compileEither, compileXPath, type QueryOptions } from './search.js';
export { compileNearest, compileSelection, compileTest } from './selectors.js';
export { XPathResult } from './xpath-result.js';
