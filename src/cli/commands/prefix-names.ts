const NAME = '[\\p{L}_][\\p{L}\\p{N}\\p{M}_.-]*';
const TOKEN = new RegExp(
  `"[^"]*"|'[^']*'|::(?:text|attr\\(.*\\))\\s*$|::|${NAME}:\\*|(?:\\*:|\\$|${NAME}:(?!:))?${NAME}|\\S`,
  'gu',
);
const PLAIN_NAME = new RegExp(`^${NAME}$`, 'u');
const OPENS_OPERAND = /^(?:::|[@([,/|+=<>!-])$/;

/** Valid XPath, with `prefix` put before each element name that has none. */
export function prefixElementNames(xpath: string, prefix: string): string {
  let expectsOperand = true;
  let before = ['', ''];
  return xpath.replace(TOKEN, (token, offset: number) => {
    const isName = PLAIN_NAME.test(token);
    const isAxisOrFunction = /^\s*(?:\(|::(?!text\s*$|attr\())/.test(
      xpath.slice(offset + token.length),
    );
    const isOnOtherAxis = before[1] === '@' || /^(?:attribute|namespace)::$/.test(before.join(''));
    const isElementName = isName && expectsOperand && !isAxisOrFunction && !isOnOtherAxis;
    // After an operand, a name or a star is an operator.
    expectsOperand = OPENS_OPERAND.test(token) || (!expectsOperand && (isName || token === '*'));
    before = [before[1], token];
    return isElementName ? `${prefix}:${token}` : token;
  });
}
