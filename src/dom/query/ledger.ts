/** Below this many elements walked, a walk is as quick as a look-up. */
const LEAST_WORK = 64;
/** The fewest and the most walks of the whole tree that a build will wait for. */
const LEAST_PATIENCE = 1.5;
const MOST_PATIENCE = 64;
/** An index that is used fewer times than this did not pay for itself. */
const REPAYING_USES = 8;

/** Decides when something that a change throws away is worth building again. */
export class Ledger {
  private version = -1;
  private work = 0;
  private uses = 0;
  private patience = LEAST_PATIENCE;

  /** Whether what was built is still good. If not, the account starts again. */
  isCurrent(version: number): boolean {
    if (version === this.version) return true;
    if (this.uses > 0) {
      // A loop that changes the tree between a few queries soon stops building.
      this.patience =
        this.uses < REPAYING_USES ? Math.min(this.patience * 4, MOST_PATIENCE) : LEAST_PATIENCE;
    }
    this.version = version;
    this.work = this.uses = 0;
    return false;
  }

  recordWalk(elements: number): void {
    this.work += elements;
  }

  recordUse(): void {
    this.uses++;
  }

  /** The size of the largest tree that the walks so far would have paid to index. */
  get budget(): number {
    return this.work < LEAST_WORK ? 0 : this.work / this.patience;
  }
}
