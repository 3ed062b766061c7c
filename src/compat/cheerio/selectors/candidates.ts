// The nodes that a selector's filters count through. A node may be among them several times.
import type { Node } from '../../../dom/nodes/node.js';
import type { Run } from '../../../xpath/evaluator/run.js';
import type { Slice } from './pseudos.js';

/** A filter such as `:odd`, for nodes that are listed and for those that are only counted. */
export interface Pick {
  fromList(nodes: Node[], run: Run<Node>): Node[];
  slice(count: number): Slice;
}

export interface Candidates {
  where(test: (node: Node) => boolean): Candidates;
  pick(filter: Pick, run: Run<Node>): Candidates;
  /** In order. Repeats may be left out. */
  toArray(): Node[];
}

export class Listed implements Candidates {
  constructor(private readonly nodes: Node[]) {}

  where(test: (node: Node) => boolean): Listed {
    return new Listed(this.nodes.filter(test));
  }

  pick(filter: Pick, run: Run<Node>): Listed {
    return new Listed(filter.fromList(this.nodes, run));
  }

  toArray(): Node[] {
    return this.nodes;
  }
}
