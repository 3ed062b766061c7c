import type { Name } from '../../base/name.js';
import { detach } from '../../base/strings.js';
import type { Components } from '../components.js';
import type { LineAndColumn, Listener } from '../events.js';
import type { ExpandedName } from '../names.js';
import { listOf, namespaceLabel } from '../wording.js';
import type { Frame } from './frame.js';
import type { Violation, ViolationCode } from './violation.js';

/** Where a violation is. Unlike a frame, it may be kept after its element has ended. */
export type Site = Pick<Violation, 'path' | 'line' | 'column'>;

/** Collects violations, and works out their places and how they write names. */
export class Reporter {
  readonly violations: Violation[] = [];
  /** The path of the first element, if that is not the root of its tree. */
  rootPath: string | null = null;

  constructor(
    private readonly listener: Listener,
    private readonly components: Components,
  ) {}

  report(code: ViolationCode, message: string, frame: Frame, attribute: Name | null = null): void {
    this.reportAt(code, message, this.siteOf(frame, attribute));
  }

  reportAt(code: ViolationCode, message: string, { path, line, column }: Site): void {
    this.violations.push({ code, message: detach(message), path, line, column });
  }

  siteOf(frame: Frame, attribute: Name | null = null): Site {
    const { line, column } = this.placeOf(frame);
    const path = this.pathOf(frame);
    return { path: attribute ? `${path}/@${attribute.qualifiedName}` : path, line, column };
  }

  placeOf(frame: Frame): LineAndColumn {
    return (frame.place ??= this.listener.locate(frame.origin));
  }

  /** An element's name as it would be written here. */
  tag({ namespace, localName }: ExpandedName): string {
    const prefix = this.listener.prefixes.prefixOf(namespace);
    if (prefix === undefined) return `<${localName} xmlns="${namespace ?? ''}">`;
    return prefix === '' ? `<${localName}>` : `<${prefix}:${localName}>`;
  }

  /** The name of an attribute or type as it would be written here. */
  name({ namespace, localName }: ExpandedName, isAttribute = true): string {
    const prefix = this.listener.prefixes.prefixOf(namespace);
    if (prefix) return `${prefix}:${localName}`;
    const isPlain = isAttribute ? namespace === null : prefix === '';
    return isPlain ? localName : `${localName} (in ${namespaceLabel(namespace)})`;
  }

  /** The end of a message about something undeclared, if a missing file may be the cause. */
  unsupplied(namespace: string | null): string {
    const urls = this.components.unsupplied.flatMap((it) =>
      it.namespace === namespace ? it.url : [],
    );
    return urls.length === 0
      ? ''
      : `. The schema names ${listOf(urls, 'and')}, which was not supplied`;
  }

  /** Each path is its parent's and one step, so that deep ones share their memory. */
  private pathOf(frame: Frame): string {
    const pending: Frame[] = [];
    for (let at: Frame | null = frame; at?.path === null; at = at.parent) pending.push(at);
    for (const each of pending.reverse()) {
      const { parent, name } = each;
      if (parent === null) {
        each.path = this.rootPath ?? `/${name.qualifiedName}`;
      } else {
        const index = parent.childrenNamed(name);
        const predicate = each.mayRepeat || index > 1 ? `[${index}]` : '';
        each.path = parent.path + `/${name.qualifiedName}${predicate}`;
      }
    }
    return frame.path!;
  }
}

/** How a message starts that is about the text of an element, or an attribute. */
export const subjectOf = (frame: Frame, attribute: Name | null): string =>
  attribute === null ? frame.tag : `Attribute ${attribute.qualifiedName} of ${frame.tag}`;

/** Points back to an earlier place. 0 stands for an unknown line. */
export const onLine = (line: number): string => (line === 0 ? '' : ` on line ${line}`);
