// How the lexers' hot loops read their input. V8 has a dozen kinds of string. Once a call such as
// `text.charCodeAt(i)` has met more than four, it looks the method up each time, which costs a lexer
// a third of its speed or more. These never do.

/** `index` must be within the text: one read past the end would slow every caller for good. */
export const codeAt = (text: string, index: number): number =>
  String.prototype.charCodeAt.call(text, index);

export const indexOf = (text: string, wanted: string, from: number): number =>
  String.prototype.indexOf.call(text, wanted, from);

export const substring = (text: string, start: number, end: number): string =>
  String.prototype.substring.call(text, start, end);
