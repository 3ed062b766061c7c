import Module, { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** A fresh copy of a CommonJS package, to which `@xmldom/xmldom` is `xmldom`, as is its `lib/dom` if that can be. */
export function loadOver(xmldom, name) {
  const load = Module._load;
  let wasAsked = false;
  for (const path of Object.keys(require.cache)) {
    if (path.includes(`node_modules/${name}/`)) delete require.cache[path];
  }
  Module._load = (request, ...rest) =>
    request.startsWith('@xmldom/xmldom') && (xmldom.Node || !request.includes('/lib/'))
      ? ((wasAsked = true), xmldom)
      : load(request, ...rest);
  try {
    const library = require(name);
    if (!wasAsked) throw new Error(`${name} did not load xmldom`);
    return library;
  } finally {
    Module._load = load;
  }
}
