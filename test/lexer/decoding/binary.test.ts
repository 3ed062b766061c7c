import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { parseHTML, parseXML } from '../../../src/index.js';
import { parseStream } from '../../../src/stream/index.js';
import { latin1, split } from '../../support/chunks.js';

describe.each([
  ['gzip', gzipSync('<a/>')],
  ['zip', latin1('PK\x03\x04\x14\0>')],
  ['PDF', latin1('%PDF-1.7\n<< >>')],
  ['PNG', latin1('\x89PNG\r\n\x1a\n')],
])('%s', (format, bytes) => {
  const error = { code: 'binary-input', reason: `The input is ${format} data, not markup` };

  test.each([{}, { recover: true }, { encoding: 'latin1' }])(
    'is no XML with %j',
    async (options) => {
      expect(() => parseXML(bytes, options)).toThrow(expect.objectContaining(error));
      await expect(parseStream(split(bytes), { ...options, type: 'xml' })).rejects.toMatchObject(
        error,
      );
    },
  );

  test('is reported once in HTML', async () => {
    const errors = [];
    const onError = (each) => each.code === error.code && errors.push(each);
    parseHTML(bytes, { onError });
    await parseStream(split(bytes), { type: 'html', onError });
    expect(errors).toMatchObject([error, error]);
  });
});
