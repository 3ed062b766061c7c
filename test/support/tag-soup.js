import fc from 'fast-check';

const GROUPS = [
  'a b i nobr font p div span li',
  'table tbody tr td th caption colgroup col b a p div form input template',
  'svg math g foreignObject desc mi mglyph annotation-xml p b table td title font br template',
  'select option optgroup hr button input div b datalist table td textarea keygen',
  'html head body frameset frame noframes title meta link style script noscript template p br',
  'ul ol li dl dd dt h1 h2 address div p pre button object marquee ruby rb rt rtc rp form em x-y',
].map((names) => names.split(' '));

const ATTRIBUTES = [
  '',
  '',
  '',
  '',
  ' id=1',
  ' color=red',
  ' type=hidden',
  ' encoding="text/html"',
  '/',
];
const TEXTS = ['x', ' ', '\n', 'y\r\n', '&amp;', '<!--c-->', '<?p q?>', '< '];

function soupOf(names) {
  const name = fc.constantFrom(...names);
  const token = fc.oneof(
    {
      weight: 5,
      arbitrary: fc
        .tuple(name, fc.constantFrom(...ATTRIBUTES))
        .map(([tag, rest]) => `<${tag}${rest}>`),
    },
    { weight: 3, arbitrary: name.map((tag) => `</${tag}>`) },
    { weight: 2, arbitrary: fc.constantFrom(...TEXTS) },
  );
  return fc.array(token, { maxLength: 30, size: 'max' }).map((tokens) => tokens.join(''));
}

/** Misnested markup. Each sample draws on a few related tags, so that their rules meet often. */
export const tagSoup = fc.oneof(...GROUPS.map(soupOf));
