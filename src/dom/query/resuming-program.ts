import type { Evaluator, Run } from '../../xpath/evaluator/run.js';
import { looksOutward, readsShapeOnly } from '../../xpath/optimizer/analysis.js';
import { Program } from '../../xpath/program.js';
import { versionOf } from '../algorithms/changes.js';
import type { Node } from '../nodes/node.js';
import { indexOf } from './document-index.js';
import { documentOf } from './navigator.js';

/** A call of no more steps than this leaves nothing for the next. */
const SHORT_RUN = 256;

export type KeptRun = Pick<Run<Node>, 'work' | 'notes'> & { version: number };

/**
 * A query that is put to node after node, as `matches` is, could look far each time. So a long call
 * leaves its notes with the document, and the next goes on from there if nothing has changed.
 */
export class ResumingProgram extends Program<Node> {
  private hasBeenLong = false;
  private outlivesAttributes = false;

  protected override evaluate<T>(evaluator: Evaluator<Node, T>, run: Run<Node>): T {
    const node = run.start;
    const kept = this.hasBeenLong ? indexOf(documentOf(node)).kept : null;
    const last = kept?.get(this);
    const resumes = last !== undefined && last.version === this.versionAt(node);
    if (resumes) {
      run.work = last.work;
      run.notes = last.notes;
      // Should the call throw, its notes may be half made.
      last.version = -1;
    }

    const before = run.work;
    const result = evaluator(node, run);
    const isLong = run.work - before + run.scanned > SHORT_RUN;
    if (resumes || (isLong && this.mayResume(evaluator))) {
      const next = {
        version: this.versionAt(node),
        work: isLong ? run.work : before,
        notes: run.notes,
      };
      (indexOf(documentOf(node)).kept ??= new WeakMap()).set(this, next);
    }
    return result;
  }

  private mayResume(evaluator: unknown): boolean {
    const { compiler, expression } = this;
    if (!compiler.isRepeatable) return false;
    if (evaluator !== this.evaluateTest && !looksOutward(expression)) return false;
    this.outlivesAttributes = readsShapeOnly(expression);
    return (this.hasBeenLong = true);
  }

  private versionAt(node: Node): number {
    const document = documentOf(node);
    return this.outlivesAttributes
      ? document._treeVersion
      : versionOf(document) + document._dataVersion;
  }
}
