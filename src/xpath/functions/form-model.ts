// The state of HTML's form controls on any tree: as the tree says, or else as the markup does.
import type { Compiler } from '../evaluator/compiler.js';
import { newMap, type Evaluator, type Run, type Test } from '../evaluator/run.js';
import { htmlName, keyword } from './html.js';

/** Input types that are not edited as text. */
export const UNEDITED_TYPES = 'hidden range color checkbox radio file submit image reset button';
export const DATE_TYPES = 'date month week time datetime-local';

export class FormModel<N extends object> {
  readonly compiler: Compiler<N>;
  /** The form that a control belongs to. */
  readonly owner: Evaluator<N, N | null>;
  /** The options of a select. */
  readonly options: Evaluator<N, N[]>;
  /** The radio buttons of the same form and name. */
  private readonly group: Evaluator<N, N[]>;
  private readonly selectOf: Evaluator<N, N | null>;
  private readonly checkedByMarkup: Evaluator<N, Set<N>>;

  constructor(compiler: Compiler<N>) {
    this.compiler = compiler;
    const { nav } = compiler;
    const first = (xpath: string) => compiler.first(compiler.template(xpath));
    const enclosingForm = first(`ancestor::*[is-html('form')][1]`);
    const namedForm = compiler.repeatedly(() => first(`id(@form)[is-html('form')]`));
    this.owner =
      nav.tree.formOwner ??
      ((node, run) => (this.has(node, 'form') ? namedForm : enclosingForm)(node, run));
    this.selectOf = first(`ancestor::*[is-html('select datalist')][1][is-html('select')]`);
    this.options = this.all(`descendant::*[is-html('option')]`);

    const radios = this.all(`//*[is-input('radio')][@name != '']`);
    const groups = compiler.oncePerTree((node, run) => {
      const byForm = new Map<N | null, Map<string, N[]>>();
      const byRadio = new Map<N, N[]>();
      for (const radio of radios(node, run)) {
        const byName = entry(byForm, this.owner(radio, run), newMap<string, N[]>);
        const group = entry(byName, nav.attribute(radio, 'name')!, (): N[] => []);
        group.push(radio);
        byRadio.set(radio, group);
      }
      return byRadio;
    });
    this.group = (radio, run) => groups(radio, run).get(radio) ?? [radio];

    const isEnabled = compiler.boolean(
      compiler.template(`not(@disabled or ../@disabled[not(parent::*[is-html('select')])])`),
    );
    const selections = this.perKey((select: N, run) => {
      const options = this.options(select, run);
      const selected = options.filter((option) => this.has(option, 'selected'));
      if (this.has(select, 'multiple')) return new Set(selected);
      const isList = parseInt(nav.attribute(select, 'size') ?? '') > 1;
      const only = selected.at(-1) ?? (!isList && options.find((option) => isEnabled(option, run)));
      return new Set(only ? [only] : []);
    });
    const winners = this.perKey(
      (group: N[]) => new Set(group.filter((radio) => this.has(radio, 'checked')).slice(-1)),
    );
    this.checkedByMarkup = (node, run) => {
      const type = this.inputType(node);
      if (type === 'radio') return winners(this.group(node, run), run);
      const select = type === '' && this.selectOf(node, run);
      if (select) return selections(select, run);
      return new Set(this.has(node, type === '' ? 'selected' : 'checked') ? [node] : []);
    };
  }

  all(xpath: string): Evaluator<N, N[]> {
    return this.compiler.nodes(this.compiler.template(xpath));
  }

  /** Works something out once in a run for each group or select. */
  private perKey<K, V>(compute: (key: K, run: Run<N>) => V): (key: K, run: Run<N>) => V {
    const slot = this.compiler.newSlot();
    return (key, run) => entry(run.note(slot, newMap<K, V>), key, () => compute(key, run));
  }

  /** Tests whether any radio button of a group is required, or checked. */
  groupHas(state: 'required' | 'checked'): Test<N> {
    const { tree } = this.compiler.nav;
    const isSo = (radio: N, run: Run<N>) =>
      state === 'checked' ? this.isChecked(radio, run) : this.has(radio, state);
    const search = this.perKey((group: N[], run) => group.some((radio) => isSo(radio, run)));
    return (radio, run) => tree.groupHas?.(radio, state) ?? search(this.group(radio, run), run);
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
    return nav.tree.isChecked?.(node) ?? this.checkedByMarkup(node, run).has(node);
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

function entry<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}
