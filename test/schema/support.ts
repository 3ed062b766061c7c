import { compileSchema } from '../../src/schema/index.js';

export * from '../support/schemas.js';

export const codesOf = (schema, input) => schema.validate(input).map(({ code }) => code);

export const messagesOf = (schema, input) => schema.validate(input).map(({ message }) => message);

/** What compiling throws, or null. */
export function errorOf(sources, options?) {
  try {
    compileSchema(sources, options);
    return null;
  } catch (error) {
    return error;
  }
}

export const repeat = (count, write) => Array.from({ length: count }, (_, i) => write(i)).join('');
