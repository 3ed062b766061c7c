// All that the lenient mode knows of HTML.
import { splitTokens } from '../../../base/strings.js';

const setOf = (names: string): ReadonlySet<string> => new Set(splitTokens(names));

export const VOID = setOf(`area base basefont br col command embed frame hr img input isindex keygen
  link meta param source track wbr`);

/** Their content is read as text. */
export const READ_AS_TEXT = setOf('script style textarea title xmp');

/** Their text is written with no character references. */
export const WRITTEN_RAW = setOf('iframe noembed noframes noscript plaintext script style xmp');

/** Inside these, `/>` closes an element. */
export const FOREIGN = setOf('math svg');

/** Inside these, HTML's rules hold again. */
export const INTEGRATING = setOf(
  'annotation-xml desc foreignobject foreignObject mi mn mo ms mtext title',
);

const CLOSINGS: [starting: string, closed: string][] = [
  [
    `address article aside blockquote details div dl fieldset figcaption figure footer form h1 h2 h3
    h4 h5 h6 header hr main nav ol p pre section table ul`,
    'p',
  ],
  [
    'button datalist input output select textarea',
    'button datalist optgroup option select textarea',
  ],
  ['body', 'head script'],
  ['dd dt', 'dd dt'],
  ['li', 'li'],
  ['optgroup', 'optgroup option'],
  ['option', 'option'],
  ['rp rt', 'rp rt'],
  ['tbody tfoot', 'tbody thead'],
  ['td', 'td th thead'],
  ['th', 'th'],
  ['tr', 'td th tr'],
];

/** For a start tag, the elements that it closes as long as one of them is the innermost. */
export const CLOSES: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  CLOSINGS.flatMap(([starting, closed]) =>
    splitTokens(starting).map((tag) => [tag, setOf(closed)]),
  ),
);
