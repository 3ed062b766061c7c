import type { Node } from '../../index.js';
import { Status, type Command } from './command.js';
import { editFiles } from './edit/edit-files.js';
import { Fragments } from './edit/fragment.js';
import * as operations from './edit/operations.js';
import { Template, type Filling } from './edit/template.js';
import { Finder } from './finder.js';
import { INPUT_OPTIONS, QUERY_OPTIONS } from '../options.js';
import { assertChangesFit } from '../io/heap.js';
import { loadUserFile } from '../io/user-module.js';

const OUTPUT_OPTIONS = ['in-place', 'pretty', 'indent'] as const;

/** Locations, and the result beside the source. */
const WEIGHT = 1.25;

const EXPRESSIONS =
  '{expression} is XPath, evaluated at the match and inserted as text.\n' +
  '{{ and }} are braces, and with --literal every brace is text.';

type Operation = (node: Node, context: operations.EditContext, ...fillings: Filling[]) => void;

/** A command that does one thing to each node that a query finds. */
function editCommand(
  operands: string[],
  operate: Operation,
  summary: string,
  example: string,
): Command {
  const hasTemplates = operands.length > 0;
  return {
    summary,
    example,
    operands: ['QUERY', ...operands],
    takesFiles: true,
    details: hasTemplates ? `In ${operands.join(' and ')}, ${EXPRESSIONS}` : undefined,
    options: [
      ...(hasTemplates ? (['literal'] as const) : []),
      ...OUTPUT_OPTIONS,
      ...QUERY_OPTIONS,
      ...INPUT_OPTIONS,
    ],
    weight: WEIGHT,

    async run(invocation, query, ...texts) {
      const { queryOptions, options } = invocation;
      const { namespaces = {} } = queryOptions;
      const finder = new Finder(invocation, query);
      const templates = texts.map((text) => new Template(text, queryOptions, options.literal));
      invocation.status = Status.Negative;
      await editFiles(invocation, (document, editor, name) => {
        const nodes = finder.nodes(document, name);
        if (nodes.length > 0) invocation.status = Status.Success;
        assertChangesFit(nodes.length);
        // Every expression sees the document as it was before the first change.
        const fillings = templates.map((template) => template.evaluateAt(nodes, document));
        const context = { document, editor, namespaces, fragments: new Fragments(namespaces) };
        nodes.forEach((node, index) =>
          operate(node, context, ...fillings.map((each) => each[index])),
        );
      });
      if (invocation.status === Status.Negative && !invocation.hasFailed) {
        invocation.warn(`Nothing matches ${query}`);
      }
      return invocation.status;
    },
  };
}

export const remove = editCommand(
  [],
  operations.remove,
  'Remove each match',
  `'script, style' --in-place *.html`,
);

export const rename = editCommand(
  ['NAME'],
  operations.rename,
  'Rename each element or attribute',
  'b strong page.html',
);

export const replace = editCommand(
  ['MARKUP'],
  operations.replace,
  'Put markup in the place of each match',
  `img '<a href="{@src}">{@alt}</a>' page.html`,
);

export const before = editCommand(
  ['MARKUP'],
  operations.before,
  'Add markup before each match',
  `h2 '<hr>' page.html`,
);

export const after = editCommand(
  ['MARKUP'],
  operations.after,
  'Add markup after each match',
  `//title '<subtitle/>' catalog.xml`,
);

export const prepend = editCommand(
  ['MARKUP'],
  operations.prepend,
  'Add markup at the start of each match',
  `head '<meta charset="utf-8">' page.html`,
);

export const append = editCommand(
  ['MARKUP'],
  operations.append,
  'Add markup at the end of each match',
  `//book '<stock>0</stock>' catalog.xml`,
);

export const value = editCommand(
  ['TEXT'],
  operations.setValue,
  'Set the text of each match',
  `//price '{. * 2}' --in-place catalog.xml`,
);

export const set = editCommand(
  ['NAME', 'TEXT'],
  operations.setAttribute,
  'Add or set an attribute of each match',
  'img loading lazy --in-place *.html',
);

export const pretty: Command = {
  operands: [],
  takesFiles: true,
  summary: 'Indent the children of elements that have no text of their own',
  example: '--indent 4 feed.xml',
  options: ['in-place', 'indent', ...INPUT_OPTIONS],
  weight: WEIGHT,

  async run(invocation) {
    invocation.options.pretty = true;
    await editFiles(invocation);
    return Status.Success;
  },
};

export const edit: Command = {
  operands: [],
  takesFiles: true,
  summary: 'Change each document with --script FILE',
  details:
    'The module exports a function, which may be async:\n' +
    '  export default (document, { file, variables, rename }) => { ... }',
  example: '--script add-ids.mjs --in-place *.xml',
  options: ['script', ...OUTPUT_OPTIONS, ...QUERY_OPTIONS, ...INPUT_OPTIONS],
  weight: WEIGHT,

  async run(invocation) {
    const { options, queryOptions } = invocation;
    if (options.script === undefined) throw new Error('edit needs --script FILE');
    const script = await loadUserFile(invocation, options.script);
    if (typeof script !== 'function') {
      throw new Error(`${options.script}: The default export must be a function`);
    }
    await editFiles(invocation, (document, editor, file) =>
      script(document, { file, ...queryOptions, ...editor }),
    );
    return Status.Success;
  },
};
