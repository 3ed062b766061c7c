// The pseudo-classes and pseudo-elements that are known, and what the simple ones mean in XPath.
import { splitTokens } from '../base/strings.js';

/** Each of these, `:x`, is the function `is-x()`. */
const FUNCTION_NAMES = splitTokens(
  'checked default defined disabled enabled in-range indeterminate invalid link open ' +
    'optional out-of-range placeholder-shown read-only read-write required root scope ' +
    'target valid',
);

/** These need a user, a layout or a script, and so match nothing. */
export const INERT_NAMES = splitTokens(
  'active autofill -webkit-autofill current focus focus-visible focus-within fullscreen ' +
    'future host hover modal past picture-in-picture popover-open user-invalid user-valid ' +
    'visited',
);

/** The XPath of each pseudo-class that takes no argument. */
export const PSEUDO_CLASSES: ReadonlyMap<string, string> = new Map([
  ['first-child', 'not(preceding-sibling::*)'],
  ['last-child', 'not(following-sibling::*)'],
  ['only-child', 'not(preceding-sibling::* or following-sibling::*)'],
  ['first-of-type', 'nth-of-type(0, 1)'],
  ['last-of-type', 'nth-last-of-type(0, 1)'],
  ['only-of-type', 'nth-of-type(0, 1) and nth-last-of-type(0, 1)'],
  ['empty', "not(* or text()[. != ''])"],
  ['any-link', 'is-link()'],
  ['-webkit-any-link', 'is-link()'],
  ...FUNCTION_NAMES.map((name) => [name, `is-${name}()`] as const),
  ...INERT_NAMES.map((name) => [name, 'false()'] as const),
  // But a window has a focus.
  ['focus', 'is-focus()'],
  ['focus-visible', 'is-focus()'],
  ['focus-within', 'descendant-or-self::*[is-focus()]'],
]);

/** The conveniences that test an element's text, in which `$a` and `$b` are the arguments. */
export const TEXT_PSEUDO_CLASSES: ReadonlyMap<string, string> = new Map([
  ['contains', 'contains(., $a)'],
  ['icontains', 'contains(lower-case(.), lower-case($a))'],
  ['matches-text', 'matches(., $a, $b)'],
]);

export const WITH_ARGUMENTS = splitTokens(
  'is where not has nth-child nth-last-child nth-of-type nth-last-of-type lang dir',
);

/** These pseudo-elements may be written with one colon. */
export const LEGACY_PSEUDO_ELEMENT = /^(?:before|after|first-line|first-letter)$/;

export const PSEUDO_ELEMENTS = splitTokens(
  'after backdrop before checkmark cue details-content file-selector-button first-letter ' +
    'first-line grammar-error marker picker-icon placeholder scroll-marker search-text ' +
    'selection spelling-error target-text view-transition cue( highlight( part( picker( ' +
    'slotted( view-transition-group( view-transition-new( view-transition-old(',
);
