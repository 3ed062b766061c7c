// :valid, :invalid, :in-range and :out-of-range: HTML's constraints on a control's value.
import type { Compiler } from '../evaluator/compiler.js';
import type { Test } from '../evaluator/run.js';
import { toRegExp } from './conveniences.js';
import { nodeTest, Reads, type FunctionTable } from './definition.js';
import { DATE_TYPES, FormModel, UNEDITED_TYPES } from './form-model.js';
import { htmlName } from './html.js';

const IS_VALIDATED = `(is-html('input select textarea') and not(is-input('hidden reset button'))
    and not(@readonly and not(is-html('select')))
  or is-html('button') and not(has-token('reset button', ascii-lower-case(@type))))
  and not(is-disabled() or ancestor::*[is-html('datalist')])`;

const FLOAT = /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?$/i;
const EMAIL =
  /^[\w.!#$%&'*+/=?^`{|}~-]+@(?!-)[a-z\d-]{1,63}(?<!-)(?:\.(?!-)[a-z\d-]{1,63}(?<!-))*$/i;

const toFloat = (text: string | null) => (FLOAT.test(text ?? '') ? Number(text) : NaN);

/** Whether the value is outside the input's range. Null if it has no range. */
function isOutOfRange<N extends object>(forms: FormModel<N>, input: N): boolean | null {
  const type = forms.inputType(input);
  if (type === 'range') return false;
  if (type !== 'number' && !DATE_TYPES.split(' ').includes(type)) return null;
  // Dates and times are written with their largest unit first, and so compare as text.
  const read = (text: string | null) =>
    type === 'number' ? toFloat(text) : /^\d\d+[-:][-\d:.TW ]+$/.test(text ?? '') ? text! : NaN;
  const [min, max] = ['min', 'max'].map((name) => read(forms.compiler.nav.attribute(input, name)));
  if (Number.isNaN(min) && Number.isNaN(max)) return null;
  const value = read(forms.value(input));
  const wrapsAround = type === 'time' && min > max;
  return wrapsAround ? value < min && value > max : value < min || value > max;
}

function isMalformed<N extends object>(forms: FormModel<N>, input: N, value: string): boolean {
  const attribute = (name: string) => forms.compiler.nav.attribute(input, name);
  const type = forms.inputType(input);
  if (type === 'number') {
    if (attribute('step')?.toLowerCase() === 'any') return false;
    const step = toFloat(attribute('step'));
    const base = ['min', 'value'].map(attribute).map(toFloat).find(Number.isFinite) ?? 0;
    const steps = (toFloat(value) - base) / (step > 0 ? step : 1);
    return Math.abs(steps - Math.round(steps)) > 1e-7;
  }
  if (`${UNEDITED_TYPES} ${DATE_TYPES}`.split(' ').includes(type)) return false;

  const source = attribute('pattern');
  const pattern = source === null ? '' : toRegExp(`^(?:${source})$`, '');
  const isList = type === 'email' && forms.has(input, 'multiple');
  return (isList ? value.split(',') : [value]).some(
    (item) =>
      (type === 'email' && !EMAIL.test(item.trim())) ||
      (type === 'url' && !URL.canParse(item)) ||
      (typeof pattern !== 'string' && !pattern.test(item)),
  );
}

function compileBreaksConstraint<N extends object>(forms: FormModel<N>): Test<N> {
  const { compiler } = forms;
  const test = (xpath: string) => compiler.boolean(compiler.template(xpath));
  const isRequired = test('is-required()');
  const isPlaceholder = test(`parent::*[is-html('select')][not(@multiple or @size > 1)]
    and (@value = '' or not(@value or normalize-space()))`);
  const { groupIsChecked, groupIsRequired } = forms.state;

  return (node, run) => {
    const type = forms.inputType(node);
    if (type === 'radio') return groupIsRequired(node, run) && !groupIsChecked(node, run);
    const required = isRequired(node, run);
    if (type === 'checkbox') return required && !forms.isChecked(node, run);
    if (htmlName(compiler.nav, node) === 'select') {
      const isChoice = (option: N, index: number) =>
        forms.isChecked(option, run) && !(index === 0 && isPlaceholder(option, run));
      return required && !forms.options(node, run).some(isChoice);
    }
    const value = forms.value(node);
    if (value === '') return required;
    return type !== '' && (isOutOfRange(forms, node) || isMalformed(forms, node, value));
  };
}

function validity(wanted: boolean) {
  return nodeTest(Reads.Document, <N extends object>(compiler: Compiler<N>): Test<N> => {
    const { nav } = compiler;
    const forms = new FormModel(compiler);
    const isValidated = compiler.boolean(compiler.template(IS_VALIDATED));
    const breaksConstraint = compileBreaksConstraint(forms);
    const controls = forms.all(`//*[${IS_VALIDATED}]`);
    const invalidGroups = compiler.oncePerTree((node, run) => {
      const ancestors = new Set<N>();
      const owners = new Set<N | null>();
      for (const control of controls(node, run)) {
        if (!breaksConstraint(control, run)) continue;
        owners.add(forms.state.owner(control, run));
        for (let up = nav.parent(control); up && !ancestors.has(up); up = nav.parent(up)) {
          ancestors.add(up);
        }
      }
      return { form: owners, fieldset: ancestors };
    });
    return (node, run) => {
      const name = htmlName(nav, node);
      if (name === 'form' || name === 'fieldset') {
        return invalidGroups(node, run)[name].has(node) !== wanted;
      }
      return isValidated(node, run) && breaksConstraint(node, run) !== wanted;
    };
  });
}

function range(outside: boolean) {
  const reads = Reads.Ancestors | Reads.PrecedingSiblings;
  return nodeTest(reads, (compiler) => {
    const forms = new FormModel(compiler);
    const isValidated = compiler.boolean(compiler.template(IS_VALIDATED));
    return (node, run) => isOutOfRange(forms, node) === outside && isValidated(node, run);
  });
}

export const VALIDITY_FUNCTIONS: FunctionTable = {
  'is-valid': validity(true),
  'is-invalid': validity(false),
  'is-in-range': range(false),
  'is-out-of-range': range(true),
};
