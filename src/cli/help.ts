import type { Command } from './commands/command.js';
import { optionNamed, type OptionName } from './options.js';

function columns(rows: string[][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

export function usageOf(name: string, { operands, takesFiles }: Command): string {
  return [name, ...operands, ...(takesFiles ? ['[FILE...]'] : [])].join(' ');
}

function optionRow(name: OptionName): string[] {
  const { short, value, help } = optionNamed(name);
  return [`${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`, help];
}

export function commandHelp(name: string, command: Command): string {
  return `Usage: ryoba ${usageOf(name, command)}

${command.summary}.${command.details ? `\n${command.details}` : ''}

Options:
${columns([...command.options, 'help' as const].map(optionRow))}

Example:
  ryoba ${name} ${command.example}
`;
}

export function overview(commands: [name: string, command: Command][]): string {
  return `Usage: ryoba COMMAND [OPTIONS]

Query, check, compare and edit HTML and XML. A QUERY is CSS or XPath.
With no FILE, or with -, a command reads standard input.

Commands:
${columns(commands.map(([name, command]) => [usageOf(name, command), command.summary]))}

Run "ryoba COMMAND --help" for its options, and "ryoba --version" for the version.

Example:
  ryoba query 'a[href]' --attr href page.html
`;
}
