import type { Limits } from '../../base/limits.js';
import type { Components } from '../components.js';
import { NameMap } from '../names.js';
import { buildAttribute, buildAttributeGroup } from './attributes.js';
import { buildComplexType } from './complex-types.js';
import { Context, type Builders, type Built } from './context.js';
import { Definitions } from './definitions.js';
import { Loader, type Entry, type Loading } from './documents/loader.js';
import { buildElement, gatherSubstitutes } from './elements.js';
import { buildGroup } from './particles.js';
import { buildSimpleType } from './simple-types.js';

const BUILDERS: Builders = {
  type: (context, node) =>
    node.kind === 'simpleType' ? buildSimpleType(context, node) : buildComplexType(context, node),
  element: buildElement,
  attribute: buildAttribute,
  group: buildGroup,
  attributeGroup: buildAttributeGroup,
  notation(_, node) {
    if (node.has('public') || node.has('system')) return null;
    return node.fail('invalid-declaration', `The ${node.label} needs "public" or "system"`);
  },
};

/** Turns schema documents into components, and checks every constraint on those. */
export function* compile(
  entries: readonly Entry[],
  limits: Required<Limits>,
  isLenient: boolean,
): Loading<Components> {
  const loader = new Loader(limits, isLenient);
  yield* loader.load(entries);
  const definitions = new Definitions(loader);
  const context = new Context(definitions, BUILDERS, limits, isLenient, loader.size);
  for (const node of definitions.all) context.build(node);
  for (const task of context.deferred) task();
  gatherSubstitutes(context);
  for (const check of context.checks) check();

  function globals<S extends keyof Built>(space: S): NameMap<Built[S]> {
    const components = new NameMap<Built[S]>();
    for (const node of definitions.space(space).values()) {
      components.set(node.declaredName, context.build(node, space));
    }
    return components;
  }
  return {
    elements: globals('element'),
    attributes: globals('attribute'),
    types: globals('type'),
    unsupplied: loader.unsupplied,
  };
}
