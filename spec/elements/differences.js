// Where a member differs from Chromium's, each case with its reason.

const NOT_IMPLEMENTED = `body.text col.width colgroup.width embed.align frameset.cols frameset.rows
  font.size hr.size hr.width img.border input.align input.useMap legend.align listing.width
  marquee.height marquee.loop marquee.start marquee.width object.align object.border object.useMap
  param.type pre.width script.htmlFor xmp.width
  audio.loading input.autocomplete input.height input.width legend.form output.defaultValue
  output.htmlFor select.autocomplete style.disabled template.htmlFor textarea.autocomplete
  video.loading`.split(/\s+/);

const text = (value) => JSON.stringify(value) ?? '';
const withPlainMarks = (value) => text(value).replaceAll('%7C', '|').replaceAll('%27', "'");

const DIFFERENCES = [
  {
    reason: 'Obsolete or rarely read members that we leave out.',
    applies: ({ tag, name, ours }) =>
      ours === undefined && NOT_IMPLEMENTED.includes(`${tag}.${name}`),
  },
  {
    reason: "Chromium escapes | in a path and ' in any query. The URL Standard does not.",
    applies: ({ ours, theirs }) => withPlainMarks(ours) === withPlainMarks(theirs),
  },
  {
    reason: 'An address that does not parse comes back as written. Chromium tidies it.',
    applies: ({ tag, name, value }) =>
      (value === '//[' && /action/i.test(name)) ||
      (tag === 'base' && name === 'href' && /^ /.test(value)),
  },
  {
    reason: 'An action of white space is not empty, so it resolves against the base.',
    applies: ({ name, value }) => name === 'action' && value === ' ',
  },
  {
    reason: 'The default of loading is "eager". Chromium says "auto".',
    applies: ({ name, ours, theirs }) =>
      name === 'loading' && text(ours) === text(theirs).replaceAll('"auto"', '"eager"'),
  },
  {
    reason: 'The default tabIndex of audio and video is -1. Chromium says 0.',
    applies: ({ tag, name, ours }) => name === 'tabIndex' && ours === -1 && /audio|video/.test(tag),
  },
  {
    reason: 'In a browser, async is also true for a script that was not prepared to run.',
    applies: ({ name, ours, theirs }) => name === 'async' && ours === false && theirs === true,
  },
  {
    reason: 'A reflected size ends at 2^31 - 1. Chromium reads more on img.',
    applies: ({ tag, name, value }) =>
      tag === 'img' && /width|height/.test(name) && value === 2 ** 31,
  },
  {
    reason: 'A negative progress value is written as given. Chromium writes 0.',
    applies: ({ tag, name, value }) => tag === 'progress' && name === 'value' && value === -1,
  },
  {
    reason: "In a browser, a control named action or target hides the form's own member.",
    applies: ({ tag, ours, theirs }) =>
      tag === 'form' && typeof ours === 'string' && /^(INPUT|SELECT) \d+$/.test(theirs),
  },
  {
    reason:
      "A control belongs to the form open in the source. Chromium's DOMParser omits this rule.",
    applies: ({ tag, name, ours, theirs, fromDOMParser }) =>
      fromDOMParser &&
      ((name === 'form' && theirs === null) ||
        (tag === 'form' && name === 'elements' && ours.length > theirs.length) ||
        (tag === 'form' && name === 'length' && ours > theirs)),
  },
];

/** The reason why `{ tag, name, value, ours, theirs }` differs, if one is known. */
export function explainedDifference(pair) {
  return DIFFERENCES.find(({ applies }) => applies(pair))?.reason;
}
