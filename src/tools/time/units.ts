// Times that put a unit after each number, as Chinese, Japanese and Korean do, and French in part.

const asClock = (_: string, hour: string, minute: string, second = '0') =>
  ` ${hour}:${minute.padStart(2, '0')}:${second.padStart(2, '0')}`;

const CLOCK = /(\d\d?) ?[時时시点] ?(\d\d?) ?[分분](?: ?(\d\d?) ?[秒초])?/;

const FORMS: [RegExp, string][] = [
  [/(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일]/, '$1-$2-$3 '],
  [/(?<=^| )(\d\d?) ?h ?(\d\d)(?=$|[ ,])(?! (?:m|s|min|sec)\b)/, '$1:$2'],
  [/(?:午前|上午|凌晨|清晨|早上|오전) *([\d:]+)/, ' $1 am'],
  // Later than this, the evening runs into the next day.
  [/(?:晚上|傍晚) *((?:0?[5-9]|1[01]):[\d:]+)/, ' $1 pm'],
  [/中午 *(12:[\d:]+)/, ' $1 pm'],
  [/(?:午後|下午|오후) *([\d:]+)/, ' $1 pm'],
  // The day of the week.
  [
    /\([月火水木金土日월화수목금토일]\)|[月火水木金土日]曜日?|(?:星期|[周週])[一二三四五六日天]|[월화수목금토일]요일/,
    ' ',
  ],
];

/** The same time with dashes and colons between its numbers. */
export function withoutUnits(text: string): string {
  if (!/[^\0-\x7f]|\d ?h/.test(text)) return text;
  const plain = FORMS.reduce(
    (rest, [form, usual]) => rest.replace(form, usual),
    text.replace(CLOCK, asClock),
  );
  return plain.replace(/ +/g, ' ').trim();
}
