/** What HTML's rendering section says of each element's display, and of the look of its text. */
export const DEFAULT_SHEET = `
  address, article, aside, blockquote, body, center, dd, details, dialog, dir, div, dl, dt, fieldset,
  figcaption, figure, footer, form, frame, frameset, h1, h2, h3, h4, h5, h6, header, hgroup, hr, html,
  legend, listing, main, menu, nav, ol, optgroup, option, p, plaintext, pre, search, section, summary,
  ul, xmp { display: block }
  button, input, marquee, meter, progress, select, textarea { display: inline-block }
  li, details > summary:first-of-type { display: list-item }
  table { display: table }
  caption { display: table-caption }
  colgroup { display: table-column-group }
  col { display: table-column }
  thead { display: table-header-group }
  tbody { display: table-row-group }
  tfoot { display: table-footer-group }
  tr { display: table-row }
  td, th { display: table-cell }
  ruby { display: ruby }
  rt { display: ruby-text }
  slot { display: contents }
  area, base, basefont, datalist, head, link, meta, noembed, noframes, param, rp, script, style,
  template, title, dialog:not([open]), [popover]:not(dialog[open]),
  [hidden]:not([hidden=until-found i], embed) { display: none }
  input[type=hidden i], audio:not([controls]) { display: none !important }

  [dir=ltr i] { direction: ltr }
  [dir=rtl i] { direction: rtl }
  b, strong, th, h1, h2, h3, h4, h5, h6 { font-weight: bold }
  address, cite, dfn, em, i, var { font-style: italic }
  code, kbd, listing, plaintext, pre, samp, tt, xmp { font-family: monospace }
  h1 { font-size: 2em }
  h2 { font-size: 1.5em }
  h3 { font-size: 1.17em }
  h5 { font-size: 0.83em }
  h6 { font-size: 0.67em }
  small, sub, sup { font-size: smaller }
  big { font-size: larger }
  listing, plaintext, pre, xmp { white-space: pre }
  textarea { white-space: pre-wrap }
  nobr { white-space: nowrap }
  a:any-link { color: #00e; cursor: pointer }
  a:any-link, ins, u { text-decoration: underline }
  del, s, strike { text-decoration: line-through }
  sub { vertical-align: sub }
  sup { vertical-align: super }
  dir, menu, ul { list-style-type: disc }
  ol { list-style-type: decimal }
  :is(dir, menu, ol, ul) :is(dir, menu, ul) { list-style-type: circle }
  :is(dir, menu, ol, ul) :is(dir, menu, ol, ul) :is(dir, menu, ul) { list-style-type: square }
`;
