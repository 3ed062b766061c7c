// What the HTML parser and serialiser need to know about element names.
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from './namespaces.js';
import { splitTokens } from './strings.js';

/** HTML elements that tree construction treats by name, in the order of `TAG_NAMES`. */
// prettier-ignore
export const enum Tag {
  Other,
  A, Address, Applet, Area, Article, Aside, B, Base, Basefont, Bgsound, Big, Blockquote, Body, Br,
  Button, Caption, Center, Code, Col, Colgroup, Datalist, Dd, Details, Dialog, Dir, Div, Dl, Dt, Em, Embed,
  Fieldset, Figcaption, Figure, Font, Footer, Form, Frame, Frameset, H1, H2, H3, H4, H5, H6, Head,
  Header, Hgroup, Hr, Html, I, Iframe, Image, Img, Input, Keygen, Li, Link, Listing, Main,
  Marquee, Math, Menu, Meta, Nav, Nobr, Noembed, Noframes, Noscript, Object, Ol, Optgroup, Option,
  P, Param, Plaintext, Pre, Rb, Rp, Rt, Rtc, Ruby, S, Script, Search, Section, Select,
  Selectedcontent, Small, Source, Span, Strike, Strong, Style, Sub, Summary, Sup, Svg, Table,
  Tbody, Td, Template, Textarea, Tfoot, Th, Thead, Title, Tr, Track, Tt, U, Ul, Var, Wbr, Xmp,
  Count,
}

export const TAG_NAMES = splitTokens(
  '? a address applet area article aside b base basefont bgsound big blockquote body br ' +
    'button caption center code col colgroup datalist dd details dialog dir div dl dt em ' +
    'embed fieldset figcaption figure font footer form frame frameset h1 h2 h3 h4 h5 h6 ' +
    'head header hgroup hr html i iframe image img input keygen li link listing main ' +
    'marquee math menu meta nav nobr noembed noframes noscript object ol optgroup option p ' +
    'param plaintext pre rb rp rt rtc ruby s script search section select selectedcontent ' +
    'small source span strike strong style sub summary sup svg table tbody td template ' +
    'textarea tfoot th thead title tr track tt u ul var wbr xmp',
);

export const enum TagFlag {
  HTML = 1 << 0,
  /** Has no end tag and no content. */
  Void = 1 << 1,
  /** Its text is written without escaping. */
  RawText = 1 << 2,
  /** The standard's "special" category. */
  Special = 1 << 3,
  /** Ends the search for "an element in scope". */
  ScopeBoundary = 1 << 4,
  /** Closed by "generate implied end tags". */
  ImpliedEnd = 1 << 5,
  /** Part of a table's skeleton: content that is misplaced inside it is foster-parented. */
  TableSkeleton = 1 << 6,
  Heading = 1 << 7,
  MathMLTextIntegration = 1 << 8,
  HTMLIntegration = 1 << 9,
}

const FOREIGN_BOUNDARY = TagFlag.Special | TagFlag.ScopeBoundary;

const FLAGGED: [namespace: string, flags: number, names: string][] = [
  [
    HTML_NAMESPACE,
    TagFlag.Void,
    'area base basefont bgsound br col embed frame hr img input keygen link meta param ' +
      'source track wbr',
  ],
  [HTML_NAMESPACE, TagFlag.RawText, 'iframe noembed noframes plaintext script style xmp'],
  [
    HTML_NAMESPACE,
    TagFlag.Special,
    'address applet area article aside base basefont bgsound blockquote body br button ' +
      'caption center col colgroup dd details dir div dl dt embed fieldset figcaption figure ' +
      'footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html iframe img ' +
      'input keygen li link listing main marquee menu meta nav noembed noframes noscript ' +
      'object ol p param plaintext pre script search section select source style summary ' +
      'table tbody td template textarea tfoot th thead title tr track ul wbr xmp',
  ],
  [
    HTML_NAMESPACE,
    TagFlag.ScopeBoundary,
    'applet caption html marquee object select table td template th',
  ],
  [HTML_NAMESPACE, TagFlag.ImpliedEnd, 'dd dt li optgroup option p rb rp rt rtc'],
  [HTML_NAMESPACE, TagFlag.TableSkeleton, 'table tbody tfoot thead tr'],
  [HTML_NAMESPACE, TagFlag.Heading, 'h1 h2 h3 h4 h5 h6'],
  [MATHML_NAMESPACE, FOREIGN_BOUNDARY | TagFlag.MathMLTextIntegration, 'mi mo mn ms mtext'],
  [MATHML_NAMESPACE, FOREIGN_BOUNDARY, 'annotation-xml'],
  [SVG_NAMESPACE, FOREIGN_BOUNDARY | TagFlag.HTMLIntegration, 'foreignObject desc title'],
];

const TAGS = new Map(TAG_NAMES.map((name, tag): [string, Tag] => [name, tag]));

const FLAGS = new Map<string | null, Map<string, number>>();
for (const [namespace, flags, names] of FLAGGED) {
  const byName = FLAGS.get(namespace) ?? new Map<string, number>();
  FLAGS.set(namespace, byName);
  for (const name of splitTokens(names)) byName.set(name, (byName.get(name) ?? 0) | flags);
}

export function tagOf(namespace: string | null, localName: string): Tag {
  return namespace === HTML_NAMESPACE ? (TAGS.get(localName) ?? Tag.Other) : Tag.Other;
}

export function flagsOf(namespace: string | null, localName: string): number {
  const flags = FLAGS.get(namespace)?.get(localName) ?? 0;
  return namespace === HTML_NAMESPACE ? flags | TagFlag.HTML : flags;
}
