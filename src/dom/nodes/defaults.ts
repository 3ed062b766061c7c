import type { Document, FragmentParser } from './document.js';

/**
 * What `new Text()`, `new Document()` and their kin take from the window in a browser. The classes
 * cannot import these without a cycle, so the files that define them put them here.
 */
export const defaults = {} as {
  /** The owner of nodes that were made with no document. */
  document: () => Document;
  parseFragment: FragmentParser;
};
