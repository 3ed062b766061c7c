import type { AttributeList, Name } from '../../base/name.js';

export interface AttributeSpan {
  start: number;
  end: number;
}

/** The tag that the per-character states are reading. */
export class PendingTag {
  name!: Name;
  selfClosing = false;
  attributes: AttributeList | null = null;
  /** Where each attribute stands, by name, in source order. */
  readonly spans = new Map<string, AttributeSpan>();
  /** The attribute being read; null for a duplicate, which is read and dropped. */
  private current: AttributeSpan | null = null;

  constructor(readonly isEndTag: boolean) {}

  /** False if the tag has this attribute already. */
  addAttribute(name: Name, start: number, end: number): boolean {
    this.current = this.spans.has(name.localName) ? null : { start, end };
    if (this.current === null) return false;
    this.spans.set(name.localName, this.current);
    (this.attributes ??= []).push(name, '');
    return true;
  }

  setValue(value: string, end: number): void {
    if (this.current === null) return;
    this.current.end = end;
    this.attributes![this.attributes!.length - 1] = value;
  }
}
