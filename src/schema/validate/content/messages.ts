// Says what is wrong with an element's children, and finds the way on from there.
import type { ElementDeclaration, Leaf } from '../../components.js';
import { nearest } from '../../nearest.js';
import { listOf, namespaceLabel, times } from '../../wording.js';
import type { Frame } from '../frame.js';
import type { Reporter } from '../reporter.js';
import { writable, type Misfit, type Requirement } from './model.js';
import { optionsOf } from './options.js';

function optionsLabel(reporter: Reporter, leaves: readonly Leaf[]): string {
  return listOf(optionsOf(leaves).shown, 'or', (leaf) => {
    if (leaf.kind === 'wildcard') return `an element ${leaf.label}`;
    return `${leaf.isAbstract ? 'a substitute for ' : ''}${reporter.tag(leaf)}`;
  });
}

function expectation(reporter: Reporter, parent: Frame): string {
  const leaves = parent.model!.expected(parent.state!);
  if (leaves.length === 0) return 'Nothing more may come here';
  return `Expected ${optionsLabel(reporter, leaves)}`;
}

function requirementsLabel(
  reporter: Reporter,
  parent: Frame,
  missing: readonly Requirement[],
): string {
  const labels = missing.map((leaves) => {
    if (leaves.length === 0) return 'an element, though its schema allows none';
    const [first, second] = optionsOf(leaves).shown;
    const label = optionsLabel(reporter, leaves);
    if (second !== undefined) return `one of ${label}`;
    const isRepeat =
      first.kind === 'element' && !first.isAbstract && parent.childrenNamed(first) > 0;
    return isRepeat ? `another ${label}` : label;
  });
  const hasChoice = labels.some((label) => label.startsWith('one of '));
  return listOf([...new Set(labels)], 'and').replace(' and ', hasChoice ? ', and then ' : ' and ');
}

/** Leaves out what the parent does have, in a place that has been reported. */
const trulyMissing = ({ misplaced }: Frame, missing: readonly Requirement[]) =>
  missing.filter((leaves) => ![...leaves, ...writable(leaves)].some((it) => misplaced?.has(it)));

export function reportIncomplete(reporter: Reporter, frame: Frame): void {
  const missing = trulyMissing(frame, frame.model!.missing(frame.state!));
  if (missing.length === 0 && frame.misplaced !== null) return;
  const needed = requirementsLabel(reporter, frame, missing);
  const verb = frame.hasChildren ? 'ends too soon: it still needs' : 'is empty, but needs';
  reporter.report('missing-element', `${frame.tag} ${verb} ${needed}`, frame);
}

/** Reports a child that may not come next, and gives what it should be checked against, if any. */
export function reportMisplaced(reporter: Reporter, child: Frame): Leaf | 'skip' | null {
  const parent = child.parent!;
  const recovery = parent.model!.recover(parent.state!, child.name);
  if (recovery?.move.leaf.kind !== 'element') {
    // A slip in a name is likelier than an element meant for a wildcard further on.
    const meant = meantBy(child);
    if (recovery === null || meant !== undefined) return reportUnknown(reporter, child, meant);
  }
  const { move, misfit } = recovery;
  child.mayRepeat = move.mayRepeat;
  reportMisfit(reporter, child, misfit);
  parent.state = move.state;
  if (misfit.kind === 'early') (parent.misplaced ??= new Set()).add(move.leaf);
  return move.leaf.kind === 'element' ? move.leaf : 'skip';
}

function reportMisfit(reporter: Reporter, child: Frame, misfit: Misfit): void {
  const parent = child.parent!;
  const subject = `${child.tag} is not allowed here`;
  let cause = '';
  if (misfit.kind === 'early') {
    const missing = trulyMissing(parent, misfit.missing);
    if (missing.length === 0) return;
    const needed = requirementsLabel(reporter, parent, missing);
    return reporter.report(
      'missing-element',
      `${parent.tag} needs ${needed} before ${child.tag}`,
      child,
    );
  }
  const count = parent.childrenNamed(child.name);
  if (misfit.kind === 'surplus') {
    if (count > 1) cause = `: ${parent.tag} already has it ${times(count - 1)}`;
  } else {
    const other = optionsLabel(reporter, [misfit.other]);
    cause =
      misfit.kind === 'late'
        ? `: it must come before ${other}`
        : `: ${parent.tag} may have it or ${other}, but not both`;
  }
  reporter.report(
    'unexpected-element',
    `${subject}${cause}. ${expectation(reporter, parent)}`,
    child,
  );
}

/** The declaration with the child's local name, or one near it. What may come next is preferred. */
function meantBy({ name, parent }: Frame): ElementDeclaration | undefined {
  const { model, state } = parent!;
  const next = optionsOf(model!.expected(state!)).byLocalName;
  const all = optionsOf(model!.leaves).byLocalName;
  const near = nearest(name.localName, [...next.keys(), ...all.keys()]);
  return near === null ? undefined : (next.get(near) ?? all.get(near));
}

function reportUnknown(
  reporter: Reporter,
  child: Frame,
  meant?: ElementDeclaration,
): 'skip' | null {
  const { name } = child;
  const parent = child.parent!;
  let message = `${child.tag} is not allowed in ${parent.tag}`;
  if (meant?.localName === name.localName) {
    const [is, must] = [name.namespace, meant.namespace].map(namespaceLabel);
    message += `: it is in ${is}, and must be in ${must}. Write ${reporter.tag(meant)}`;
  } else {
    const expected = expectation(reporter, parent);
    const near = meant && reporter.tag(meant);
    if (expected !== `Expected ${near}`) message += `. ${expected}`;
    if (near !== undefined) message += `. Did you mean ${near}?`;
  }
  reporter.report('unexpected-element', message, child);
  if (meant === undefined) return null;
  // What was meant is not reported again as missing.
  (parent.misplaced ??= new Set()).add(meant);
  return 'skip';
}
