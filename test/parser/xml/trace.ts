import { LimitError, ParseError } from '../../../src/base/errors.js';
import { XMLParser } from '../../../src/parser/xml/parser.js';

const label = ({ namespace, qualifiedName }) =>
  namespace === null ? qualifiedName : `{${namespace}}${qualifiedName}`;

/** A parser whose sink writes each event as a piece of markup, with nothing escaped. */
export function tracingParser(options = {}, context = undefined) {
  const events = [];
  const locations = [];
  const errors = [];
  const record = (event, location = null) => {
    events.push(event);
    locations.push(location);
  };
  const sink = {
    declaration: (declaration) => record(`<?xml ${Object.values(declaration)}?>`),
    doctype: ({ name }, location) => record(`<!DOCTYPE ${name}>`, location),
    startElement(name, attributes, location) {
      const parts = (attributes ?? []).map((part, i) => (i % 2 ? `[${part}]` : ` ${label(part)}=`));
      record(`<${label(name)}${parts.join('')}>`, location);
    },
    endElement: () => record('</>'),
    text: record,
    cdata: (data, location) => record(`<![${data}]>`, location),
    comment: (data, location) => record(`<!--${data}-->`, location),
    processingInstruction: (target, data, location) => record(`<?${target} ${data}?>`, location),
  };
  const onError = (error) => errors.push(error);
  const parser = new XMLParser(sink, { ...options, onError }, context);
  return { parser, events, locations, errors };
}

/** Everything that parsing `chunks` gives, with the error that stopped it, if any, as `thrown`. */
export function trace(chunks, options = {}, context = undefined) {
  const { parser, ...result } = tracingParser(options, context);
  let thrown = null;
  try {
    for (const chunk of [chunks].flat()) {
      parser.write(chunk);
      parser.release();
    }
    parser.end();
  } catch (error) {
    if (!(error instanceof ParseError || error instanceof LimitError)) throw error;
    thrown = error;
  }
  return { ...result, thrown, markup: result.events.join('') };
}

/** The events of a document that must parse with no fault. */
export function read(text, options = {}, context = undefined) {
  const { markup, thrown, errors } = trace(text, options, context);
  if (thrown ?? errors[0]) throw thrown ?? errors[0];
  return markup;
}

export const placed = ({ code, offset }) => `${code}@${offset}`;
