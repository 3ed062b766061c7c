// Works out what a test of one element looks at. A stream has that element, its content once it has
// ended, and the start tags of its ancestors.
import { convertsNodes, operandsOf, readsOf } from '../xpath/optimizer/analysis.js';
import type { Axis, Call, Expression } from '../xpath/syntax/ast.js';
import { Reads } from '../xpath/functions/definition.js';

/** Where nodes may lie, seen from the element under test. A set of these is a sum of flags. */
const enum Region {
  None = 0,
  Above = 1 << 0,
  Self = 1 << 1,
  Inside = 1 << 2,
  All = Above | Self | Inside,
}

/** Shifts a region to that of its elements' attributes. */
const ATTRIBUTES = 3;

const GONE = 'which a stream has let go';
const TO_COME = 'which a stream has not read yet';
const ANCESTOR_CONTENT = 'it looks at the content of an ancestor, which a stream does not keep';

export type Refuse = (reason: string) => never;

class Survey {
  needsContent = false;

  constructor(private readonly refuse: Refuse) {}

  /** Checks an expression whose context lies in `context`, and gives the region of its nodes. */
  visit(expression: Expression, context: Region): Region {
    switch (expression.type) {
      case 'path': {
        const { from } = expression;
        let region =
          from === 'context' ? context : from === 'root' ? Region.Above : this.visit(from, context);
        for (const { axis, predicates } of expression.steps) {
          region = this.move(region, axis);
          this.visitAll(predicates, region);
        }
        return region;
      }
      case 'filter': {
        const region = this.visit(expression.nodes, context);
        this.visitAll(expression.predicates, region);
        return region;
      }
      case 'union':
        return this.visitAll(expression.operands, context);
      case 'call':
        this.visitCall(expression, context);
        break;
      case 'binary':
      case 'negation':
        this.readContent(this.visitAll(operandsOf(expression), context));
        break;
      default:
        this.visitAll(operandsOf(expression), context);
    }
    return Region.None;
  }

  private visitAll(expressions: readonly Expression[], context: Region): Region {
    return expressions.reduce((region, each) => region | this.visit(each, context), Region.None);
  }

  private visitCall(call: Call, context: Region): void {
    const reads = readsOf(call);
    if (reads & Reads.Custom) {
      this.refuse(
        `what ${call.name}() looks at is unknown: call it on the selected elements instead`,
      );
    }
    if (reads & Reads.Scope) this.refuse('a stream has no :scope; use :root');
    if (reads & Reads.Document) this.refuse(`${call.name}() may look anywhere in the document`);
    // A value that is inherited, as `:dir` is from dir="auto", may come from an ancestor's content.
    const sources = reads & Reads.Ancestors ? this.move(context, 'ancestor-or-self') : context;
    if (reads & Reads.Content) this.readContent(sources);
    if (reads & Reads.PrecedingSiblings) this.move(context, 'preceding-sibling');
    if (reads & Reads.FollowingSiblings) this.move(context, 'following-sibling');
    const region = this.visitAll(call.args, context);
    if (convertsNodes(call)) this.readContent(region);
  }

  private readContent(region: Region): void {
    if (region & Region.Above) this.refuse(ANCESTOR_CONTENT);
    if (region & Region.All) this.needsContent = true;
  }

  private move(region: Region, axis: Axis): Region {
    const nodes = region & Region.All;
    const owners = region >> ATTRIBUTES;
    switch (axis) {
      case 'self':
        return region;
      case 'attribute':
      case 'namespace':
        return nodes << ATTRIBUTES;
      case 'child':
      case 'descendant':
        this.readContent(region);
        return nodes && Region.Inside;
      case 'descendant-or-self':
        return region | this.move(region, 'descendant');
      case 'parent':
        return (
          owners |
          (nodes & ~Region.Inside && Region.Above) |
          (nodes & Region.Inside && Region.Inside | Region.Self)
        );
      case 'ancestor':
        return (nodes | owners) & Region.Inside ? Region.All : owners | Region.Above;
      case 'ancestor-or-self':
        return region | this.move(region, 'ancestor');
      case 'preceding-sibling':
        if (nodes & ~Region.Inside) this.refuse(`it looks at earlier siblings, ${GONE}`);
        return nodes;
      case 'following-sibling':
        if (nodes & ~Region.Inside) this.refuse(`it looks at later siblings, ${TO_COME}`);
        return nodes;
      case 'preceding':
        return this.refuse(`it looks at preceding nodes, ${GONE}`);
      case 'following':
        return this.refuse(`it looks at following nodes, ${TO_COME}`);
    }
  }
}

/** Whether a test must wait for its element's end tag. Refuses one that a stream cannot answer. */
export function needsContent(test: Expression, refuse: Refuse): boolean {
  const survey = new Survey(refuse);
  survey.visit(test, Region.Self);
  return survey.needsContent;
}
