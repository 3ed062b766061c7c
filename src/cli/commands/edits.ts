import type { Node } from '../../index.js';
import { Status, type Command } from './command.js';
import { editFiles } from './edit/edit-files.js';
import { appendTo, removeNode, renameNode, replaceNode, setValue } from './edit/operations.js';
import type { EditContext } from './edit/operations.js';
import { Template, type Filling } from './edit/template.js';
import { Finder } from './finder.js';
import { INPUT_OPTIONS, QUERY_OPTIONS } from '../options.js';
import { loadUserFile } from '../io/user-module.js';

const OUTPUT_OPTIONS = ['in-place', 'pretty', 'indent'] as const;

const EXPRESSIONS =
  '{expression} is XPath, evaluated at the match and inserted as text. {{ and }} are braces.';

/** A command that does one thing to each node that a query finds. */
function editCommand(
  { operand, ...help }: Pick<Command, 'summary' | 'example'> & { operand?: string },
  operate: (node: Node, argument: Filling, context: EditContext) => void,
): Command {
  return {
    ...help,
    operands: operand ? ['QUERY', operand] : ['QUERY'],
    takesFiles: true,
    details: operand && `In ${operand}, ${EXPRESSIONS}`,
    options: [...OUTPUT_OPTIONS, ...QUERY_OPTIONS, ...INPUT_OPTIONS],

    async run(invocation, query, argument = '') {
      const { queryOptions } = invocation;
      const finder = new Finder(invocation, query);
      const template = new Template(argument, queryOptions);
      const hasMatch = await editFiles(invocation, (document, name, snapshot) => {
        const nodes = finder.nodes(document, name);
        // Every expression sees the document as it was before the first change.
        const fillings = template.evaluateAt(nodes, document);
        const context = { document, snapshot, namespaces: queryOptions.namespaces ?? {} };
        nodes.forEach((node, index) => operate(node, fillings[index], context));
        return nodes.length > 0;
      });
      if (!hasMatch && !invocation.hasFailed) invocation.warn(`Nothing matches ${query}`);
      return hasMatch ? Status.Success : Status.Negative;
    },
  };
}

export const remove = editCommand(
  { summary: 'Remove each match', example: `'script, style' --in-place *.html` },
  removeNode,
);

export const rename = editCommand(
  { operand: 'NAME', summary: 'Rename each element or attribute', example: 'b strong page.html' },
  renameNode,
);

export const replace = editCommand(
  {
    operand: 'MARKUP',
    summary: 'Put markup in the place of each match',
    example: `img '<a href="{@src}">{@alt}</a>' page.html`,
  },
  replaceNode,
);

export const append = editCommand(
  {
    operand: 'MARKUP',
    summary: 'Add markup at the end of each match',
    example: `//book '<stock>0</stock>' catalog.xml`,
  },
  appendTo,
);

export const value = editCommand(
  {
    operand: 'TEXT',
    summary: 'Set the text of each match',
    example: `//price '{. * 2}' --in-place catalog.xml`,
  },
  setValue,
);

export const pretty: Command = {
  operands: [],
  takesFiles: true,
  summary: 'Indent, changing only white space that means nothing',
  example: '--indent 4 feed.xml',
  options: ['in-place', 'indent', ...INPUT_OPTIONS],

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
    '  export default (document, { file, variables }) => { ... }',
  example: '--script add-ids.mjs --in-place *.xml',
  options: ['script', ...OUTPUT_OPTIONS, ...QUERY_OPTIONS, ...INPUT_OPTIONS],

  async run(invocation) {
    const { options, queryOptions } = invocation;
    if (options.script === undefined) throw new Error('edit needs --script FILE');
    const script = await loadUserFile(invocation, options.script);
    if (typeof script !== 'function') {
      throw new Error(`${options.script}: The default export must be a function`);
    }
    await editFiles(invocation, async (document, file, snapshot) => {
      await script(document, { file, ...queryOptions });
      return !snapshot.isCurrent();
    });
    return Status.Success;
  },
};
