import { CONVENIENCE_FUNCTIONS } from './conveniences.js';
import { CORE_FUNCTIONS } from './core.js';
import type { FunctionTable } from './definition.js';
import { FORM_FUNCTIONS } from './forms.js';
import { HTML_FUNCTIONS } from './html.js';
import { SELECTOR_FUNCTIONS } from './selectors.js';
import { SIBLING_FUNCTIONS } from './siblings.js';
import { VALIDITY_FUNCTIONS } from './validity.js';

/** Every built-in function, by name. */
export const FUNCTIONS: FunctionTable = {
  ...CORE_FUNCTIONS,
  ...CONVENIENCE_FUNCTIONS,
  ...SELECTOR_FUNCTIONS,
  ...SIBLING_FUNCTIONS,
  ...HTML_FUNCTIONS,
  ...FORM_FUNCTIONS,
  ...VALIDITY_FUNCTIONS,
};
