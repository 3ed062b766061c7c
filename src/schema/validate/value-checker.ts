import type { Name } from '../../base/name.js';
import type { Preset } from '../components.js';
import type { SimpleType } from '../datatypes/simple-type.js';
import { Fault, keyOf, readValue, type Value } from '../datatypes/values.js';
import type { PrefixLookup } from '../names.js';
import { quote } from '../wording.js';
import type { Frame } from './frame.js';
import type { Ids } from './identity/ids.js';
import type { FieldValue } from './identity/keys.js';
import { subjectOf, type Reporter } from './reporter.js';

/** Checks the value of an attribute, or with null for that, the text of an element. */
export class ValueChecker {
  constructor(
    private readonly reporter: Reporter,
    private readonly ids: Ids,
    readonly lookup: PrefixLookup,
  ) {}

  /** Null if the text is not of the type. */
  check(
    type: SimpleType,
    text: string,
    preset: Preset | null,
    frame: Frame,
    attribute: Name | null,
    lookup = this.lookup,
  ): Value | null {
    const value = readValue(type, text, lookup);
    if (value instanceof Fault) {
      if (preset?.isFixed && text !== preset.text)
        this.reportNotFixed(text, preset, frame, attribute);
      else
        this.reporter.report(
          value.code,
          `${subjectOf(frame, attribute)}: ${value}`,
          frame,
          attribute,
        );
      return null;
    }
    if (preset !== null && preset.isFixed) {
      const fixed = readValue(type, preset.text, preset.lookup);
      if (fixed instanceof Fault || keyOf(fixed, preset.lookup) !== keyOf(value, lookup)) {
        this.reportNotFixed(value.text, preset, frame, attribute);
      }
    }
    if (type.hasRoles) this.ids.note(value, frame, attribute);
    return value;
  }

  reportNotFixed(text: string, preset: Preset, frame: Frame, attribute: Name | null): void {
    const message = `${subjectOf(frame, attribute)} must be ${quote(preset.text)}, not ${quote(text)}`;
    this.reporter.report('not-fixed-value', message, frame, attribute);
  }

  /** A value that is not valid still serves as a key, so that references to it are not reported. */
  asField(value: Value | null, text: string, lookup = this.lookup): FieldValue {
    if (value === null) return { key: `string ${text}`, text };
    return { key: keyOf(value, lookup), text: value.text };
  }
}
