// XML Schema beside libxml2-wasm: compiling the UBL invoice schema, and validating a large invoice.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { sharedFolder } from '../spec/support/shared.js';
import { isolate } from './isolate.js';
import { duration, figure, size, table } from './markdown.js';
import { median, secondsOf } from './measure.js';

const MAIN = 'maindoc/UBL-Invoice-2.1.xsd';

/** The schema's files by URL, and its example invoice with the lines repeated to that size. */
function readInputs(bytes) {
  const folder = join(sharedFolder('corpus/schemas'), 'ubl-2.1-invoice');
  const urlOf = (file) => pathToFileURL(join(folder, 'xsd', file));
  const names = readdirSync(join(folder, 'xsd'), { recursive: true });
  const urls = names.filter((name) => name.endsWith('.xsd')).map(urlOf);
  const files = Object.fromEntries(urls.map((url) => [url.href, readFileSync(url)]));

  const example = readFileSync(join(folder, 'instances/UBL-Invoice-2.1-Example.xml'), 'utf8');
  const start = example.indexOf('<cac:InvoiceLine>');
  const end = example.lastIndexOf('</Invoice>');
  const lines = example.slice(start, end).repeat(Math.ceil(bytes / (end - start)));
  const invoice = example.slice(0, start) + lines + example.slice(end);
  const broken = invoice.replace(/(.*<cbc:PriceAmount [^>]*>)/s, '$1x');
  return {
    files,
    url: urlOf(MAIN).href,
    invoice: Buffer.from(invoice),
    broken: Buffer.from(broken),
  };
}

/** Each gives a function that compiles the schema, to `{ isValid, dispose }`. */
const LIBRARIES = {
  async ryoba({ files, url }, build) {
    const { compileSchema } = await import(`${build}/schema.js`);
    return () => {
      const compiled = compileSchema({ source: files[url], url }, { resolve: (it) => files[it] });
      return { isValid: (bytes) => compiled.validate(bytes).length === 0, dispose() {} };
    };
  },
  async libxml2({ files, url }) {
    const library = await import('libxml2-wasm');
    const { XmlBufferInputProvider, XmlDocument, XmlValidateError, XsdValidator } = library;
    library.xmlRegisterInputProvider(new XmlBufferInputProvider(files));
    return () => {
      const source = XmlDocument.fromBuffer(files[url], { url });
      const validator = XsdValidator.fromDoc(source);
      const isValid = (bytes) => {
        const document = XmlDocument.fromBuffer(bytes);
        try {
          validator.validate(document);
          return true;
        } catch (error) {
          if (error instanceof XmlValidateError) return false;
          throw error;
        } finally {
          document.dispose();
        }
      };
      return { isValid, dispose: () => [validator, source].forEach((it) => it.dispose()) };
    };
  },
};

/** The seconds that a new process takes to load the library and compile the schema. */
export async function firstCompile({ name, build }) {
  const inputs = readInputs(0);
  const start = performance.now();
  (await LIBRARIES[name](inputs, build))();
  return { seconds: (performance.now() - start) / 1000 };
}

export async function schema({ build, quick }) {
  const names = Object.keys(LIBRARIES);
  const inputs = readInputs(5e6);
  const compilers = await Promise.all(names.map((name) => LIBRARIES[name](inputs, build)));
  const schemas = compilers.map((compile) => compile());
  schemas.forEach(({ isValid }, i) => {
    if (!isValid(inputs.invoice) || isValid(inputs.broken)) throw new Error(`${names[i]} is wrong`);
  });

  async function row(label, rounds, secondsFor) {
    const samples = names.map(() => []);
    for (let round = 0; round < rounds; round++) {
      for (const i of names.keys()) samples[i].push(await secondsFor(i));
    }
    const [ours, theirs] = samples.map(median);
    return [label, duration(ours), duration(theirs), `${figure(theirs / ours)}×`];
  }
  const rounds = quick ? 7 : 21;
  const rows = [
    await row('compile the UBL 2.1 invoice schema', rounds, (i) =>
      secondsOf(() => compilers[i]().dispose()),
    ),
    await row('load the library and compile it, in a new process', quick ? 3 : 7, async (i) => {
      const result = await isolate(import.meta.url, 'firstCompile', { name: names[i], build });
      if (result.failure) throw new Error(result.failure);
      return result.seconds;
    }),
    await row(`parse and validate an invoice of ${size(inputs.invoice.length)}`, rounds, (i) =>
      secondsOf(() => schemas[i].isValid(inputs.invoice)),
    ),
  ];
  return table(['XML Schema', 'Ryoba', 'libxml2-wasm', 'ratio of speeds'], rows);
}
