import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { State } from '../../src/lexer/html/tokens.js';
import { tokenize } from '../../test/support/html-tokens.js';
import { sharedFiles } from '../support/shared.js';

const STATES = {
  'Data state': State.Data,
  'PLAINTEXT state': State.PlainText,
  'RCDATA state': State.RCDATA,
  'RAWTEXT state': State.RawText,
  'Script data state': State.ScriptData,
  'CDATA section state': State.CDATASection,
};

const OLD_ERROR = 'unexpected-question-mark-instead-of-tag-name';

/**
 * The suite is older than HTML's processing instructions, and expects a comment for every `<?`.
 * Each such case is one token that starts the input; this gives it the standard's expectation.
 */
function withProcessingInstructions(input, tokens, codes) {
  if (!codes.includes(OLD_ERROR)) return { tokens, codes };
  const instead = {
    '<?namespace>': { tokens: [['ProcessingInstruction', 'namespace', '']], codes: [] },
    '<?foo-->': { tokens: [['ProcessingInstruction', 'foo--', '']], codes: [] },
  };
  if (input in instead) return instead[input];
  if (/^<\?[a-z]?$/i.test(input)) return { tokens: [], codes: ['eof-in-processing-instruction'] };
  // The fault is now at the character after `?`, and that character's own faults come first.
  const isOfInput = (code) => code.endsWith('-in-input-stream');
  const fault = 'invalid-first-character-of-processing-instruction-target';
  const others = codes.filter((code) => code !== OLD_ERROR && !isOfInput(code));
  return { tokens, codes: [...codes.filter(isOfInput), fault, ...others] };
}

/** The xmlViolation cases expect the optional coercion to an XML infoset, made here of our tokens. */
function coerceToInfoset(tokens) {
  return tokens.map(([type, data, ...rest]) => {
    if (type === 'Character') data = data.replaceAll('\uffff', '\ufffd').replaceAll('\f', ' ');
    if (type === 'Comment') data = data.replaceAll('--', '- -');
    return [type, data, ...rest];
  });
}

function unescape(value) {
  return JSON.parse(JSON.stringify(value).replaceAll('\\\\u', '\\u'));
}

for (const { name, path } of sharedFiles('suites/html5lib', 'tokenizer')) {
  if (!name.endsWith('.test')) continue;
  const { tests, xmlViolationTests } = JSON.parse(readFileSync(path, 'utf8'));
  const cases = (tests ?? xmlViolationTests).flatMap((item) =>
    (item.initialStates ?? ['Data state']).map((state) => ({ ...item, state })),
  );
  const adapt = tests ? (tokens) => tokens : coerceToInfoset;

  test(`${name}: ${cases.length} cases, whole, on the fast path and a character at a time`, () => {
    for (const item of cases) {
      const [input, output] = item.doubleEscaped
        ? unescape([item.input, item.output])
        : [item.input, item.output];
      const options = { state: STATES[item.state], lastStartTag: item.lastStartTag };
      const label = `${item.description} in ${item.state}: ${JSON.stringify(input)}`;
      const expected = withProcessingInstructions(
        input,
        output,
        (item.errors ?? []).map(({ code }) => code),
      );

      const whole = tokenize([input], options);
      expect.soft(adapt(whole.tokens), label).toEqual(expected.tokens);
      if (tests)
        expect
          .soft(
            whole.errors.map(({ code }) => code),
            label,
          )
          .toEqual(expected.codes);
      expect
        .soft(tokenize([input], { ...options, quiet: true }).tokens, label)
        .toEqual(whole.tokens);
      expect.soft(tokenize([...input.split(''), ''], options), label).toEqual(whole);
    }
  });
}
