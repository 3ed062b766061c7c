import type { Name } from './name.js';

/** What a DTD says about the attributes of one element type. */
export interface AttributeRules {
  /** Whether each declared attribute's type is other than CDATA, by qualified name. */
  isTokenized: Map<string, boolean>;
  /** The names have no namespace yet: that depends on where the element stands. */
  defaults: [name: Name, value: string][];
}
