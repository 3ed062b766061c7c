import type { Limits } from '../../base/limits.js';
import type { SourceText } from '../../base/source-text.js';
import type { Faults } from '../../lexer/xml/faults.js';

/** What the parts of one parser share. */
export interface Settings {
  readonly source: SourceText;
  readonly faults: Faults;
  readonly limits: Readonly<Limits>;
  readonly locations: boolean;
}
