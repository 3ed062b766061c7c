// Runs the W3C XML Schema test suite. Each set is a gzipped JSON bundle of `files`, in base64 by
// path, and `cases`: { id, schemas, valid, instances: [{ path, valid }] }. A case with no schemas
// has no verdict of its own, and its instances name their schemas in xsi: hints.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { sharedFiles } from '../support/shared.js';

const BASE = 'file:///suite/';
const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

export const SETS = sharedFiles('suites/xsd')
  .filter(({ name }) => name.endsWith('.json.gz'))
  .map(({ name, path }) => ({ name: name.replace('.json.gz', ''), path }));

/** Stands in for a schema where there is none. */
const EMPTY = '<schema xmlns="http://www.w3.org/2001/XMLSchema"/>';

/**
 * Every verdict of a set, as { id, kind, expected, actual, detail }. `actual` is true, false, or
 * null for an instance whose schema was refused. Any error but a SchemaError or ParseError is thrown.
 */
export function* verdictsOf(set, { compileSchema, parseXML }) {
  const { cases, files } = JSON.parse(gunzipSync(readFileSync(set.path)).toString());
  const read = (path) => (Object.hasOwn(files, path) ? Buffer.from(files[path], 'base64') : null);
  const resolve = (url) => read(decodeURIComponent(url.slice(BASE.length)));

  function compile(urls) {
    const sources = urls.map((url) => ({ url, source: resolve(url) })).filter((it) => it.source);
    try {
      return { schema: compileSchema(sources.length > 0 ? sources : EMPTY, { resolve }) };
    } catch (error) {
      if (error.name !== 'SchemaError') throw new Error(urls.join(), { cause: error });
      return { detail: error.message };
    }
  }

  function hintsOf(path) {
    const hints = parseXML(read(path))
      .xpath('//*')
      .flatMap((element) => {
        const words = (name) => element.getAttributeNS(XSI, name)?.match(/\S+/g) ?? [];
        const paired = words('schemaLocation').filter((_, i) => i % 2 === 1);
        return [...paired, ...words('noNamespaceSchemaLocation')];
      });
    return hints.map((hint) => new URL(hint, BASE + path).href);
  }

  function validate(compiled, path) {
    try {
      const { schema, detail } = compiled ?? compile(hintsOf(path));
      if (!schema) return { actual: compiled ? null : false, detail };
      const violations = schema.validate(read(path));
      return {
        actual: violations.length === 0,
        detail: violations[0]?.message,
        schema,
        violations,
      };
    } catch (error) {
      if (error.name !== 'ParseError') throw new Error(path, { cause: error });
      return { actual: false, detail: error.reason };
    }
  }

  for (const { id, schemas, valid, instances } of cases) {
    const compiled = schemas.length > 0 ? compile(schemas.map((path) => BASE + path)) : null;
    if (compiled !== null) {
      const { schema, detail } = compiled;
      yield {
        id,
        kind: 'schema',
        path: schemas[0],
        expected: valid,
        actual: Boolean(schema),
        detail,
      };
    }
    for (const { path, valid: expected } of instances) {
      const name = `${id}/${path.split('/').at(-1)}`;
      const source = read(path);
      yield { id: name, kind: 'instance', path, source, expected, ...validate(compiled, path) };
    }
  }
}
