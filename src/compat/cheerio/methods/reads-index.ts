const FIRST_PARAMETER = /^(?:function\b[\s\w$]*)?(?:\(\s*([\w$]*)\s*[,)]|([\w$]+)\s*=>)/;

/** False only if the text of a function shows that it ignores its first argument. */
export function mayReadIndex(test: object): boolean {
  const source = Function.prototype.toString.call(test);
  const head = FIRST_PARAMETER.exec(source);
  if (head === null || /\b(?:arguments|eval)\b|\[native code\]|\\u/.test(source)) return true;
  const name = head[1] ?? head[2];
  return (
    name !== '' &&
    source
      .slice(head[0].length)
      .split(/[^\w$]+/)
      .includes(name)
  );
}
