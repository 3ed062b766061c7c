// XML Schema beside libxml2-wasm: compiling the UBL invoice schema, and validating a large invoice.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { sharedFolder } from '../spec/support/shared.js';
import { isolate } from './isolate.js';
import { duration, figure, size, table } from './markdown.js';
import { median, secondsOf } from './measure.js';

const MAIN = 'maindoc/UBL-Invoice-2.1.xsd';

/** The UBL schema's files by URL, and its example invoice. */
function readUBL(folder) {
  const urlOf = (file) => pathToFileURL(join(folder, 'xsd', file));
  const names = readdirSync(join(folder, 'xsd'), { recursive: true });
  const urls = names.filter((name) => name.endsWith('.xsd')).map(urlOf);
  return {
    label: 'the UBL 2.1 invoice schema',
    files: Object.fromEntries(urls.map((url) => [url.href, readFileSync(url)])),
    url: urlOf(MAIN).href,
    example: readFileSync(join(folder, 'instances/UBL-Invoice-2.1-Example.xml'), 'utf8'),
  };
}

/** Stands in for UBL where the corpus is missing. */
function generate() {
  const each = (count, write) => Array.from({ length: count }, (_, i) => write(i)).join('\n');
  const note = `<annotation><documentation>${'A part of a line. '.repeat(50)}</documentation></annotation>`;
  const field = (i) => `<element name="Field${i}" type="t:Amount" minOccurs="0">${note}</element>`;
  const text = `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t" targetNamespace="urn:t" elementFormDefault="qualified">
    <element name="Invoice"><complexType><sequence>
      <element name="InvoiceLine" type="t:Line0" maxOccurs="unbounded"/>
    </sequence></complexType></element>
    <complexType name="Amount"><simpleContent><extension base="decimal">
      <attribute name="currencyID" type="token" use="required"/>
    </extension></simpleContent></complexType>
    ${each(100, (i) => `<complexType name="Line${i}"><sequence>${each(20, field)}</sequence></complexType>`)}
  </schema>`;
  const line = each(20, (i) => `<Field${i} currencyID="EUR">${i}.50</Field${i}>`);
  const url = 'file:///generated.xsd';
  return {
    label: 'a generated schema',
    files: { [url]: Buffer.from(text) },
    url,
    example: `<Invoice xmlns="urn:t"><InvoiceLine>${line}</InvoiceLine></Invoice>`,
  };
}

function readSchema() {
  let corpus;
  try {
    corpus = sharedFolder('corpus/schemas');
  } catch {
    return generate();
  }
  return readUBL(join(corpus, 'ubl-2.1-invoice'));
}

/** The example with its lines repeated to that size, and a copy whose last amount is wrong. */
function invoicesFrom(example, bytes) {
  const start = example.search(/<(?:cac:)?InvoiceLine>/);
  const end = example.lastIndexOf('</Invoice>');
  const lines = example.slice(start, end).repeat(Math.ceil(bytes / (end - start)));
  const invoice = example.slice(0, start) + lines + example.slice(end);
  const amount = invoice.indexOf('>', invoice.lastIndexOf('currencyID=')) + 1;
  return [invoice, `${invoice.slice(0, amount)}x${invoice.slice(amount)}`].map((text) =>
    Buffer.from(text),
  );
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
  const inputs = readSchema();
  const start = performance.now();
  (await LIBRARIES[name](inputs, build))();
  return { seconds: (performance.now() - start) / 1000 };
}

export async function schema({ build, quick }) {
  const names = Object.keys(LIBRARIES);
  const inputs = readSchema();
  const [invoice, broken] = invoicesFrom(inputs.example, 5e6);
  const compilers = await Promise.all(names.map((name) => LIBRARIES[name](inputs, build)));
  const schemas = compilers.map((compile) => compile());
  schemas.forEach(({ isValid }, i) => {
    if (!isValid(invoice) || isValid(broken)) throw new Error(`${names[i]} is wrong`);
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
    await row(`compile ${inputs.label}`, rounds, (i) => secondsOf(() => compilers[i]().dispose())),
    await row('load the library and compile it, in a new process', quick ? 3 : 7, async (i) => {
      const result = await isolate(import.meta.url, 'firstCompile', { name: names[i], build });
      if (result.failure) throw new Error(result.failure);
      return result.seconds;
    }),
    await row(`parse and validate an invoice of ${size(invoice.length)}`, rounds, (i) =>
      secondsOf(() => schemas[i].isValid(invoice)),
    ),
  ];
  return table(['XML Schema', 'Ryoba', 'libxml2-wasm', 'ratio of speeds'], rows);
}
