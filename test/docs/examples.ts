// Reads the examples out of a Markdown page, and turns each kind into a program.
import { transformSync } from 'esbuild';

const FENCE = /^( *)(`{3,})(\w*).*\n([\s\S]*?)^\1\2$/gm;

export function codeBlocks(markdown) {
  return [...markdown.matchAll(FENCE)].map(({ 1: margin, 3: language, 4: code, index }) => ({
    language,
    line: markdown.slice(0, index).split('\n').length,
    code: code.replace(new RegExp(`^${margin}`, 'gm'), ''),
  }));
}

const CLAIM = /^\s*(.+);\s*\/\/ => (.+)$/;

/** A module in which each line `expression; // => value` is an assertion that must be reached. */
export function toModule({ language, line: fenceLine, code }) {
  const claimLines = [];
  const lines = code.split('\n').map((text, index) => {
    if (!text.includes('// =>')) return text;
    const line = fenceLine + index + 1;
    const claim = CLAIM.exec(text);
    if (claim === null) throw new Error(`Line ${line} is not "expression; // => value"`);
    claimLines.push(line);
    return `checkClaim(${line}, (${claim[1]}), (${claim[2]}));`;
  });
  const source = lines.join('\n');
  return `import { deepStrictEqual as assertClaim } from 'node:assert';
    const unreachedClaims = new Set([${claimLines}]);
    process.on('exit', (status) => {
      if (status === 0) assertClaim([...unreachedClaims], [], 'Unreached: lines ' + [...unreachedClaims]);
    });
    function checkClaim(line, actual, expected) {
      unreachedClaims.delete(line);
      try {
        assertClaim(actual, expected);
      } catch (error) {
        console.error('Line ' + line + ': ' + error.message);
        process.exitCode = 1;
      }
    }
    ${language === 'ts' ? transformSync(source, { loader: 'ts' }).code : source}`;
}

/** Each `$` command of a console block, with its continuation lines and here-document. */
const COMMAND = /^\$ (?:.*<<-?\s*['"]?(\w+)['"]?.*\n[\s\S]*?^\1$|(?:.*\\\n)*.*)/gm;

const quote = (text) => `'${text.replaceAll("'", `'\\''`)}'`;

/** A bash script that prints the block again, if every command gives the output shown. */
export function toScript({ code }) {
  const steps = [...code.matchAll(COMMAND)].map(
    ([shown]) => `status=$?; printf '%s\\n' ${quote(shown)}; (exit $status)\n${shown.slice(2)}`,
  );
  return ['exec 2>&1', ...steps, 'exit 0'].join('\n');
}
