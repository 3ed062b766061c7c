// The pseudo-classes of form controls. Those that depend on markup alone are written in XPath.
import type { Compiler } from '../evaluator/compiler.js';
import type { Test } from '../evaluator/run.js';
import { nodeTest, Reads, type FunctionTable } from './definition.js';
import { DATE_TYPES, FormModel, UNEDITED_TYPES } from './form-model.js';
import { htmlName, keyword, oneOf } from './html.js';

const CONTROLS = 'button input select textarea fieldset';

const TAKES_REQUIRED = `is-html('input select textarea')
  and not(is-input('hidden range color submit image reset button'))`;

const IN_DISABLED_FIELDSET = `ancestor-or-self::*[parent::*[@disabled][is-html('fieldset')]]
  [not(is-html('legend')) or preceding-sibling::*[is-html('legend')]]`;

const EDITABLE = `ancestor-or-self::*[not(is-html() or self::*:svg or self::*:math) or is-html()
    and (@contenteditable = '' or has-token('true false plaintext-only',
      ascii-lower-case(@contenteditable)))][1]
  [is-html() and ascii-lower-case(@contenteditable) != 'false']`;

function isDefault<N extends object>(compiler: Compiler<N>): Test<N> {
  const forms = new FormModel(compiler);
  const test = (xpath: string) => compiler.boolean(compiler.template(xpath));
  const submits = `is-input('submit image')
    or is-html('button') and not(has-token('reset button', ascii-lower-case(@type)))`;
  const isButton = test(submits);
  const isPreset = test(
    `@checked and is-input('checkbox radio') or @selected and is-html('option')`,
  );
  const buttons = forms.all(`//*[${submits}]`);
  const firstButtons = compiler.oncePerTree((node, run) => {
    // Of equal keys, a Map keeps the last.
    const lastFirst = buttons(node, run).toReversed();
    const byForm = new Map(lastFirst.map((button) => [forms.state.owner(button, run), button]));
    byForm.delete(null);
    return new Set(byForm.values());
  });
  return (node, run) =>
    isButton(node, run) ? firstButtons(node, run).has(node) : isPreset(node, run);
}

function isIndeterminate<N extends object>(compiler: Compiler<N>): Test<N> {
  const forms = new FormModel(compiler);
  return (node, run) =>
    forms.inputType(node) === 'radio'
      ? !forms.state.groupIsChecked(node, run)
      : htmlName(compiler.nav, node) === 'progress' && !forms.has(node, 'value');
}

function isPlaceholderShown<N extends object>(compiler: Compiler<N>): Test<N> {
  const forms = new FormModel(compiler);
  const hasPlaceholder = compiler.boolean(
    compiler.template(`@placeholder and is-html('input textarea')
      and not(is-input('${UNEDITED_TYPES} ${DATE_TYPES}'))`),
  );
  return (node, run) => hasPlaceholder(node, run) && forms.value(node) === '';
}

const ABOVE = Reads.Ancestors | Reads.PrecedingSiblings;

export const FORM_FUNCTIONS: FunctionTable = {
  'is-input': {
    takes: 'string',
    returns: 'boolean',
    reads: Reads.Node,
    compile(compiler, [types]) {
      const { nav } = compiler;
      return oneOf(compiler, types, (node) =>
        htmlName(nav, node) === 'input' ? keyword(nav, node, 'type') : '',
      );
    },
  },
  'is-disabled': nodeTest(
    ABOVE,
    `@disabled and is-html('${CONTROLS} optgroup option')
      or is-html('${CONTROLS}') and ${IN_DISABLED_FIELDSET}
      or is-html('option') and parent::*[@disabled][is-html('optgroup')]
      or is-html('optgroup option') and ancestor::*[is-html('select')][1]
        [@disabled or ${IN_DISABLED_FIELDSET}]`,
  ),
  'is-enabled': nodeTest(ABOVE, `is-html('${CONTROLS} optgroup option') and not(is-disabled())`),
  'is-required': nodeTest(Reads.Node, `@required and ${TAKES_REQUIRED}`),
  'is-optional': nodeTest(Reads.Node, `not(@required) and ${TAKES_REQUIRED}`),
  'is-read-write': nodeTest(
    ABOVE,
    `is-html('input textarea') and not(@readonly or is-input('${UNEDITED_TYPES}') or is-disabled())
      or is-html() and not(is-html('input textarea')) and ${EDITABLE}`,
  ),
  'is-read-only': nodeTest(ABOVE, 'is-html() and not(is-read-write())'),
  'is-checked': nodeTest(Reads.Document, (compiler) => {
    const forms = new FormModel(compiler);
    return (node, run) => forms.isChecked(node, run);
  }),
  'is-default': nodeTest(Reads.Document, isDefault),
  'is-indeterminate': nodeTest(Reads.Document, isIndeterminate),
  'is-placeholder-shown': nodeTest(Reads.Content, isPlaceholderShown),
};
