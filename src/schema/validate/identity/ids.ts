import type { Name } from '../../../base/name.js';
import { detach } from '../../../base/strings.js';
import type { Doctype } from '../../../parser/xml/sink.js';
import type { Value } from '../../datatypes/values.js';
import { quote } from '../../wording.js';
import type { Frame } from '../frame.js';
import { onLine, subjectOf, type Reporter, type Site } from '../reporter.js';
import { KeyTable } from './key-table.js';
import { unparsedEntitiesOf } from './unparsed-entities.js';

/** Checks the values of the types ID, IDREF and ENTITY against the rest of the document. */
export class Ids {
  private readonly ids = new KeyTable();
  /** The references to each ID that has not come yet. */
  private readonly awaited = new Map<string, [subject: string, Site][]>();
  /** Null if they may be declared elsewhere than in the internal subset's own text. */
  private entities: Set<string> | null = new Set();

  constructor(private readonly reporter: Reporter) {}

  readDoctype({ systemId, internalSubset }: Pick<Doctype, 'systemId' | 'internalSubset'>): void {
    this.entities = systemId ? null : unparsedEntitiesOf(internalSubset ?? '');
  }

  note({ type, text, items }: Value, frame: Frame, attribute: Name | null): void {
    const { reporter, ids } = this;
    if (items !== null) {
      for (const item of items) this.note(item, frame, attribute);
    } else if (type.role === 'ID') {
      const earlier = ids.get(text);
      if (earlier === undefined) {
        ids.add(text, reporter.placeOf(frame).line ?? 0);
        this.awaited.delete(text);
      } else {
        const message = `${subjectOf(frame, attribute)}: the ID ${quote(text)} is already used`;
        reporter.report('duplicate-id', message + onLine(earlier), frame, attribute);
      }
    } else if (type.role === 'IDREF' && ids.get(text) === undefined) {
      let references = this.awaited.get(text);
      if (references === undefined) this.awaited.set(detach(text), (references = []));
      references.push([subjectOf(frame, attribute), reporter.siteOf(frame, attribute)]);
    } else if (type.role === 'ENTITY' && this.entities?.has(text) === false) {
      const message = `${subjectOf(frame, attribute)}: the DTD has no unparsed entity ${quote(text)}`;
      reporter.report('unknown-entity', message, frame, attribute);
    }
  }

  end(): void {
    for (const [id, references] of this.awaited) {
      for (const [subject, site] of references) {
        this.reporter.reportAt(
          'unknown-id',
          `${subject}: no element has the ID ${quote(id)}`,
          site,
        );
      }
    }
  }
}
