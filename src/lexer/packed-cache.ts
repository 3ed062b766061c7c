const SLOT_BITS = 11;
/** Spreads a key over the high bits: 2^32 divided by the golden ratio. */
const SPREAD = 0x9e3779b1;

function slotOf(low: number, high: number): number {
  return Math.imul(low ^ Math.imul(high, SPREAD), SPREAD) >>> (32 - SLOT_BITS);
}

/** Values by a key of two integers. A new value takes over its slot, which bounds the size. */
export class PackedCache<T> {
  private readonly keys = new Int32Array(2 << SLOT_BITS);
  private readonly values = Array<T | undefined>(1 << SLOT_BITS).fill(undefined);

  get(low: number, high: number): T | undefined {
    const slot = slotOf(low, high);
    const isHit = this.keys[2 * slot] === low && this.keys[2 * slot + 1] === high;
    return isHit ? this.values[slot] : undefined;
  }

  set(low: number, high: number, value: T): T {
    const slot = slotOf(low, high);
    this.keys[2 * slot] = low;
    this.keys[2 * slot + 1] = high;
    return (this.values[slot] = value);
  }
}
