// Two rules on a content model: Element Declarations Consistent, and Unique Particle Attribution.
import { Position } from '../../automaton/positions.js';
import type { ElementDeclaration, Leaf, Particle } from '../../components.js';
import { LENIENT_ADVICE } from '../../errors.js';
import { NameMap } from '../../names.js';
import type { Wildcard } from '../../wildcard.js';
import type { Context } from '../context.js';
import type { SchemaNode } from '../documents/schema-node.js';

type Place = Position<Leaf>;

/** Each name meets each wildcard, and that counts as this much of `schemaSize`. */
const COMPARISON_SIZE = 0.02;

const namesOf = (element: ElementDeclaration): ElementDeclaration[] =>
  element.substitutes === null ? [element] : [element, ...element.substitutes.values()];

export function checkContentModel(context: Context, node: SchemaNode, particle: Particle): void {
  if (context.isLenient) return;
  const seen = new NameMap<ElementDeclaration>();
  let mayClash = false;
  let wildcards = 0;
  let names = 0;
  const visit = ({ term }: Particle): void => {
    if (term.kind === 'wildcard') {
      wildcards++;
    } else if (term.kind !== 'element') {
      term.particles.forEach(visit);
    } else {
      for (const element of namesOf(term)) {
        names++;
        const earlier = seen.get(element);
        if (earlier !== undefined && earlier.type !== element.type) {
          const reason = `The ${node.label} has two elements <${element.localName}> of different types`;
          node.fail('ambiguous-content', `${reason}. ${LENIENT_ADVICE}`);
        }
        mayClash ||= earlier !== undefined;
        seen.set(element, element);
      }
    }
  };
  visit(particle);
  context.spend(node, (names + wildcards) * (1 + wildcards) * COMPARISON_SIZE);
  if (!mayClash && wildcards === 0) return;
  edgesOf(new Position<Leaf>(particle, null, 0, []), (subject) => {
    const reason = `The content of ${node.label} is ambiguous: ${subject} could match either of two particles`;
    return node.fail('ambiguous-content', `${reason}. ${LENIENT_ADVICE}`);
  });
}

/** Leaves that may all match the next element, indexed to find a rival quickly. */
class Rivals {
  readonly places = new Set<Place>();
  /** Two for each name are enough to find one that is not the place asked about. */
  private readonly elements = new NameMap<Place[]>();
  private readonly wildcards: Place[] = [];

  add(places: Iterable<Place>): void {
    for (const place of places) {
      if (this.places.has(place)) continue;
      this.places.add(place);
      if (place.leaf!.kind === 'wildcard') this.wildcards.push(place);
      else {
        for (const name of namesOf(place.leaf!)) {
          this.elements.set(name, [place, ...(this.elements.get(name) ?? []).slice(0, 1)]);
        }
      }
    }
  }

  /** What `place` and another of these could both match, or null. */
  clash(place: Place): string | null {
    const leaf = place.leaf!;
    const wildcards = this.wildcards.filter((it) => it !== place).map((it) => it.leaf as Wildcard);
    if (leaf.kind === 'element') {
      const isShared = (name: ElementDeclaration) =>
        this.elements.get(name)?.some((other) => other !== place) ||
        wildcards.some((wildcard) => wildcard.allows(name.namespace));
      const shared = namesOf(leaf).find(isShared);
      return shared === undefined ? null : `<${shared.localName}>`;
    }
    const rival = wildcards.find((wildcard) => wildcard.overlaps(leaf));
    if (rival !== undefined) return `an element ${rival.intersection(leaf).label}`;
    const namespace = this.elements.namespaces().find((each) => leaf.allows(each));
    if (namespace === undefined) return null;
    return `<${this.elements.within(namespace).keys().next().value}>`;
  }
}

interface Edges {
  /** The leaves that may come first. */
  readonly first: Place[];
  /** The leaves that may come next at a point where it could also end. */
  readonly further: Place[];
  /** The most rounds of it that the content of one round can be read as, in the long run. */
  readonly stretch: number;
}

/** Makes up for the rounding of quotients of counts. */
const ALMOST_ONE = 1 - 1e-9;

/** `outerRounds` is how often the groups around it can repeat it with nothing between. */
function edgesOf(position: Place, refuse: (subject: string) => never, outerRounds = 1): Edges {
  const check = (rivals: Rivals, places: readonly Place[]) => {
    for (const place of places) {
      const subject = rivals.clash(place);
      if (subject !== null) refuse(subject);
    }
  };
  const firsts = position.leaf === null ? [] : [[position]];
  let open = new Rivals();
  const furthers: Place[][] = [];
  let isAtStart = true;
  const rounds = outerRounds * position.max;
  const required = position.isSequence ? position.children.filter(({ min }) => min > 0) : [];
  let bodyStretch = 1;
  for (const child of position.children) {
    const mayFillRound = required.every((each) => each === child);
    const { first, further, stretch } = edgesOf(child, refuse, mayFillRound ? rounds : 1);
    if (mayFillRound) bodyStretch = Math.max(bodyStretch, stretch);
    check(open, first);
    if (isAtStart) firsts.push(first);
    if (!position.isSequence) {
      open.add(first);
      furthers.push(further);
    } else {
      if (child.min === 0) open.add(first);
      else [open, isAtStart] = [new Rivals(), false];
      open.add(further);
    }
  }
  const first = firsts.flat();
  const further = position.isSequence ? [...open.places] : furthers.flat();
  const stretch = (bodyStretch * position.max) / position.min;
  if (position.max === 1) return { first, further, stretch };
  const inside = new Rivals();
  inside.add(further);
  check(inside, first);
  // With an exact count, a new round and the end are both possible only if the same elements can be
  // counted in two ways, as "aa" is one round or two of (a{1,2} | b){2}.
  const isInDoubt = (bodyStretch - 1) * (rounds - 1) >= ALMOST_ONE;
  if (position.min === position.max && !isInDoubt) return { first, further, stretch };
  return { first, further: [...new Set([...further, ...first])], stretch };
}
