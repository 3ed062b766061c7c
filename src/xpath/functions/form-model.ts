// HTML's form controls, as the pseudo-classes see them.
import type { Compiler } from '../evaluator/compiler.js';
import type { Evaluator, Finder, Run, Test } from '../evaluator/run.js';
import { htmlName, keyword } from './html.js';

/** Input types that are not edited as text. */
export const UNEDITED_TYPES = 'hidden range color checkbox radio file submit image reset button';
export const DATE_TYPES = 'date month week time datetime-local';

/** What depends on more than one control. */
export interface FormState<N> {
  /** The form that a control belongs to. */
  owner: Finder<N>;
  /** Of a checkbox, a radio button or an option. */
  isChecked: Test<N>;
  /** Whether any radio button in the group of this one is checked. */
  groupIsChecked: Test<N>;
  groupIsRequired: Test<N>;
}

export class FormModel<N extends object> {
  readonly compiler: Compiler<N>;
  /** The options of a select. */
  readonly options: Evaluator<N, N[]>;
  readonly state: FormState<N>;

  constructor(compiler: Compiler<N>) {
    this.compiler = compiler;
    this.options = this.all(`descendant::*[is-html('option')]`);
    this.state = compiler.nav.forms!(this);
  }

  all(xpath: string): Evaluator<N, N[]> {
    return this.compiler.nodes(this.compiler.template(xpath));
  }

  has(node: N, attribute: string): boolean {
    return this.compiler.nav.attribute(node, attribute) !== null;
  }

  /** The type of an input, in lower case; for any other node, nothing. */
  inputType(node: N): string {
    const { nav } = this.compiler;
    return htmlName(nav, node) === 'input' ? keyword(nav, node, 'type') || 'text' : '';
  }

  isChecked(node: N, run: Run<N>): boolean {
    const { nav } = this.compiler;
    const type = this.inputType(node);
    if (type !== 'checkbox' && type !== 'radio' && htmlName(nav, node) !== 'option') return false;
    return this.state.isChecked(node, run);
  }

  /** The value of an input or a textarea. */
  value(node: N): string {
    const { nav } = this.compiler;
    const isInput = htmlName(nav, node) === 'input';
    return (
      nav.tree.controlValue?.(node) ??
      (isInput ? nav.attribute(node, 'value') : nav.text(node)) ??
      ''
    );
  }
}
