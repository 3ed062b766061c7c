// The parts of a compound selector that hold no other selector, in cheerio's looser grammar.
import { isNCName } from '../../../base/xml-characters.js';
import { SelectorScanner } from '../../../css/scanner.js';
import { attributeValueTest, equals, hasCaselessValues } from '../../../css/simple-selectors.js';
import type { Bindings } from '../../../xpath/bindings.js';
import type { Expression } from '../../../xpath/syntax/ast.js';
import { along, call, junction, literal, nameTest } from '../../../xpath/syntax/build.js';
import { mapSubexpressions } from '../../../xpath/optimizer/rewrite.js';
import type { FlatOptions } from '../options.js';

const ESCAPE = /\\(?:([\da-f]{1,6})\s?|([^]))/gi;
const NAME = /(?:\\(?:[\da-f]{1,6}\s?|[^])|[-\w\xb0-\uffff])+/iy;
const QUOTED = /"((?:\\[^]|[^"\\])*)"|'((?:\\[^]|[^'\\])*)'/y;
const UNQUOTED = /(?:\\[^]|[^\t\n\f\r \]\\])*/y;

export const unescape = (text: string): string =>
  text.replace(ESCAPE, (_, hex: string | undefined, character: string) =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : character,
  );

/** Stands for an attribute's key, which XPath may be unable to spell, while its test is built. */
const PLACEHOLDER = { localName: 'key', namespace: null, isWildcard: false };

function withKey(test: Expression, key: string): Expression {
  if (test.type === 'path') return along('attribute', nameTest(null, key));
  return mapSubexpressions(test, (part) => withKey(part, key));
}

export class CompoundParser extends SelectorScanner {
  constructor(
    text: string,
    bindings: Bindings,
    protected readonly options: FlatOptions,
  ) {
    super(text, bindings);
  }

  override identifier(): string | null {
    const found = this.match(NAME);
    return found && unescape(found[0]);
  }

  protected name(): string {
    const start = this.offset;
    const found = this.text.slice(start);
    return this.identifier() ?? this.fail('syntax', `Expected name, found ${found}`, start);
  }

  /** A type selector, as a name that XPath can spell or else as a test. Null if none comes next. */
  protected type(): string | Expression | null {
    const written = this.eat('*') ? null : this.identifier();
    if (this.match(/\|(?!=)/y)) this.refusePrefix('tag names');
    if (written === null) return null;
    const name =
      this.options.xmlMode && !this.options.lowerCaseTags ? written : written.toLowerCase();
    return isNCName(name) ? name : equals(call('name'), name);
  }

  /** What follows `.` or `#`. */
  protected identity(key: 'class' | 'id'): Expression {
    const name = this.name();
    if (!this.options.quirksMode) return call(`has-${key}`, literal(name));
    return this.compare(key, key === 'id' ? '=' : '~=', name, true);
  }

  /** What follows `[`. */
  protected attribute(): Expression {
    const { xmlMode, lowerCaseAttributeNames } = this.options;
    this.skipSpace();
    if (this.sees('*|')) this.refusePrefix('attributes');
    this.eat('|');
    const written = this.name();
    if (this.match(/\|(?!=)/y)) this.refusePrefix('attributes');
    const key = xmlMode && !lowerCaseAttributeNames ? written : written.toLowerCase();
    this.skipSpace();
    const operator = this.match(/[~|^$*!]?=/y)?.[0];
    let test: Expression = along('attribute', nameTest(null, key));
    if (operator !== undefined) {
      const value = this.value();
      const flag = this.match(/\s*([is])?\s*/iy)![1]?.toLowerCase();
      const ignoresCase = flag ? flag === 'i' : !xmlMode && hasCaselessValues(key);
      test = this.compare(key, operator, value, ignoresCase);
    }
    if (!this.eat(']')) this.fail('syntax', "Attribute selector didn't terminate");
    return test;
  }

  private value(): string {
    this.match(/[\t\n\f\r ]*/y);
    if (!this.sees('"') && !this.sees("'")) return unescape(this.match(UNQUOTED)![0]);
    const found = this.match(QUOTED) ?? this.fail('syntax', "Attribute value didn't end");
    return unescape(found[1] ?? found[2]);
  }

  private compare(key: string, operator: string, value: string, ignoresCase: boolean): Expression {
    const attribute = along('attribute', nameTest(null, key));
    if (operator === '!=') {
      if (value === '') return call('boolean', call('string', attribute));
      return call('not', this.compare(key, '=', value, ignoresCase));
    }
    if (operator === '~=' && value === '') {
      const hasGap = call('matches', attribute, literal(String.raw`(^|\s)(\s|$)`));
      return junction('and', [attribute, hasGap]);
    }
    return withKey(attributeValueTest(PLACEHOLDER, operator, value, ignoresCase ? 'i' : 's'), key);
  }

  private refusePrefix(what: string): never {
    const reason = `Namespaced ${what} are not yet supported: write dc\\:title, or use xpath()`;
    this.fail('unknown-prefix', reason);
  }
}
