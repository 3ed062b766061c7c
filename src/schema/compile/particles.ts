import type { ModelGroup, Particle } from '../components.js';
import { buildWildcard, isReference } from './attributes.js';
import { checkParticleRestriction } from './constraints/particle-restriction.js';
import type { Context } from './context.js';
import { needsLaterVersion } from './documents/reader.js';
import type { SchemaNode } from './documents/schema-node.js';

const OWN_TO_DECLARATIONS = ['name', 'type', 'form', 'nillable', 'default', 'fixed', 'block'];

export const once = (term: Particle['term']): Particle => ({ min: 1, max: 1, term });

export function groupOf(kind: ModelGroup['kind'], particles: readonly Particle[]): ModelGroup {
  let size = 1;
  let depth = 1;
  for (const { term } of particles) {
    size += 'particles' in term ? term.size : 1;
    if ('particles' in term) depth = Math.max(depth, term.depth + 1);
  }
  return { kind, particles, size, depth };
}

/** Null if it may not occur at all. */
export function buildParticle(context: Context, node: SchemaNode): Particle | null {
  const min = Number(node.get('minOccurs') ?? 1);
  const most = node.get('maxOccurs');
  const max = most === 'unbounded' ? Infinity : Number(most ?? 1);
  const refuse = (rule: string) => node.fail('invalid-declaration', `The ${node.label} ${rule}`);
  if (min > max) refuse(`has a minOccurs of ${min}, above its maxOccurs of ${max}`);
  const term = buildTerm(context, node);
  const parent = node.parent!.kind;
  if (parent === 'all' && max > 1) needsLaterVersion(node, 'An element that repeats inside <all>');
  if (term.kind === 'all' && (max > 0 || node.kind === 'all')) {
    if (parent === 'sequence' || parent === 'choice') {
      refuse(`is an <all>, which cannot stand inside a <${parent}>`);
    }
    if (max !== 1) refuse('must have a maxOccurs of 1, as every <all> must');
  }
  return max === 0 ? null : { min, max, term };
}

function buildTerm(context: Context, node: SchemaNode): Particle['term'] {
  switch (node.kind) {
    case 'element':
      return isReference(node, OWN_TO_DECLARATIONS)
        ? context.resolve('element', node, node.get('ref')!)
        : context.build(node, 'element');
    case 'group':
      return context.resolve('group', node, node.get('ref')!);
    case 'any':
      return buildWildcard(node);
    default:
      return buildModelGroup(context, node);
  }
}

function buildModelGroup(context: Context, node: SchemaNode): ModelGroup {
  const built = context.nested(node, () => node.children.map((it) => buildParticle(context, it)));
  const particles = built.filter((particle) => particle !== null);
  const group = groupOf(node.kind as ModelGroup['kind'], particles);
  context.checkDepth(node, group.depth);
  return group;
}

export function buildGroup(context: Context, node: SchemaNode): ModelGroup {
  const group = buildModelGroup(context, node.children[0]);
  const { definitions } = context;
  const original = definitions.originals.get(node);
  if (original !== undefined && !definitions.refersBack(node)) {
    const base = context.build(original, 'group');
    context.spend(node, group.size + base.size);
    context.checks.push(() => checkParticleRestriction(context, node, once(group), once(base)));
  }
  return group;
}
