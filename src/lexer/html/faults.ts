interface Fault {
  code: string;
  offset: number;
}

// The second alternative takes a surrogate only when it stands alone.
const FAULTY_CHARACTER = /[\x01-\x08\v\x0e-\x1f\x7f-\x9f]|(\p{Cs})|(\p{NChar})/gu;

/**
 * Holds the tokenizer's parse errors until their token is whole, and delivers them in source order.
 * That makes the order the same however the input was split.
 */
export class FaultQueue {
  private inToken: Fault[] = [];
  private inInput: Fault[] = [];
  private deliveredFromInput = 0;
  private scanned = 0;
  private leadSurrogate = '';

  constructor(private readonly deliver: (code: string, offset: number) => void) {}

  add(code: string, offset: number): void {
    this.inToken.push({ code, offset });
  }

  /** Finds the characters that are errors wherever they stand. */
  scanInput(chunk: string, isLast: boolean): void {
    let text = this.leadSurrogate + chunk;
    this.leadSurrogate = !isLast && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    text = text.slice(0, text.length - this.leadSurrogate.length);

    if (this.deliveredFromInput > 0) this.inInput = this.inInput.slice(this.deliveredFromInput);
    this.deliveredFromInput = 0;
    for (const { 1: surrogate, 2: noncharacter, index } of text.matchAll(FAULTY_CHARACTER)) {
      const kind = surrogate ? 'surrogate' : noncharacter ? 'noncharacter' : 'control-character';
      this.inInput.push({ code: `${kind}-in-input-stream`, offset: this.scanned + index });
    }
    this.scanned += text.length;
  }

  /** Delivers the faults of the token that ends at `end`. */
  flush(end: number): void {
    const { inInput, inToken } = this;
    const first = this.deliveredFromInput;
    let next = first;
    while (next < inInput.length && inInput[next].offset < end) next++;
    if (next === first && inToken.length === 0) return;

    this.deliveredFromInput = next;
    this.inToken = [];
    const faults = inInput.slice(first, next).concat(inToken);
    for (const { code, offset } of faults.sort((a, b) => a.offset - b.offset)) {
      this.deliver(code, offset);
    }
  }
}
