// The state of forms on a tree of any kind: as the tree says, or else as the markup does.
import type { Compiler } from '../evaluator/compiler.js';
import { newMap, type Evaluator, type Run, type Test } from '../evaluator/run.js';
import type { FormModel, FormState } from './form-model.js';

function entry<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}

/** Works something out once in a run for each group or select. */
function perKey<N extends object, K, V>(
  compiler: Compiler<N>,
  compute: (key: K, run: Run<N>) => V,
) {
  const slot = compiler.newSlot();
  return (key: K, run: Run<N>): V =>
    entry(run.note(slot, newMap<K, V>), key, () => compute(key, run));
}

/** Gives the radio buttons of the same form and name. */
function compileGroup<N extends object>(
  forms: FormModel<N>,
  owner: FormState<N>['owner'],
): Evaluator<N, N[]> {
  const { compiler } = forms;
  const radios = forms.all(`//*[is-input('radio')][@name != '']`);
  const groups = compiler.oncePerTree((node, run) => {
    const byForm = new Map<N | null, Map<string, N[]>>();
    const byRadio = new Map<N, N[]>();
    for (const radio of radios(node, run)) {
      const byName = entry(byForm, owner(radio, run), newMap<string, N[]>);
      const group = entry(byName, compiler.nav.attribute(radio, 'name')!, (): N[] => []);
      group.push(radio);
      byRadio.set(radio, group);
    }
    return byRadio;
  });
  return (radio, run) => groups(radio, run).get(radio) ?? [radio];
}

export function markupForms<N extends object>(forms: FormModel<N>): FormState<N> {
  const { compiler } = forms;
  const { nav } = compiler;
  const first = (xpath: string) => compiler.first(compiler.template(xpath));
  const enclosingForm = first(`ancestor::*[is-html('form')][1]`);
  const namedForm = compiler.repeatedly(() => first(`id(@form)[is-html('form')]`));
  const owner: FormState<N>['owner'] = (node, run) =>
    (forms.has(node, 'form') ? namedForm : enclosingForm)(node, run);
  const groupOf = compileGroup(forms, owner);

  const selectOf = first(`ancestor::*[is-html('select datalist')][1][is-html('select')]`);
  const isEnabled = compiler.boolean(
    compiler.template(`not(@disabled or ../@disabled[not(parent::*[is-html('select')])])`),
  );
  const choice = perKey(compiler, (select: N, run) => {
    const options = forms.options(select, run);
    const isList = parseInt(nav.attribute(select, 'size') ?? '') > 1;
    return (
      options.findLast((option) => forms.has(option, 'selected')) ??
      (!isList && options.find((option) => isEnabled(option, run)))
    );
  });
  const winner = perKey(compiler, (group: N[]) =>
    group.findLast((radio) => forms.has(radio, 'checked')),
  );

  const byMarkup: Test<N> = (node, run) => {
    const type = forms.inputType(node);
    if (type === 'radio') return winner(groupOf(node, run), run) === node;
    const select = type === '' && selectOf(node, run);
    if (select && !forms.has(select, 'multiple')) return choice(select, run) === node;
    return forms.has(node, type === '' ? 'selected' : 'checked');
  };
  const isChecked: Test<N> = (node, run) => nav.tree.isChecked?.(node) ?? byMarkup(node, run);
  const anyInGroup = (test: Test<N>): Test<N> => {
    const search = perKey(compiler, (group: N[], run) => group.some((radio) => test(radio, run)));
    return (radio, run) => search(groupOf(radio, run), run);
  };
  return {
    owner,
    isChecked,
    groupIsChecked: anyInGroup(isChecked),
    groupIsRequired: anyInGroup((radio) => forms.has(radio, 'required')),
  };
}
