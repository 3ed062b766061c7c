import { Status, type Command } from './commands/command.js';
import { commandHelp, overview, usageOf } from './help.js';
import { Invocation, type IO } from './invocation.js';
import { parseArguments } from './options.js';
import { OutputClosed } from './io/output.js';

const edits = () => import('./commands/edits.js');

/** Each is loaded only when it is used, to keep start-up short. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['query', async () => (await import('./commands/query.js')).query],
  ['explain', async () => (await import('./commands/explain.js')).explain],
  ['extract', async () => (await import('./commands/extract.js')).extract],
  ['table', async () => (await import('./commands/table.js')).table],
  ['json', async () => (await import('./commands/json.js')).json],
  ['check', async () => (await import('./commands/check.js')).check],
  ['validate', async () => (await import('./commands/validate.js')).validate],
  ['diff', async () => (await import('./commands/diff.js')).diff],
  ['pretty', async () => (await edits()).pretty],
  ['remove', async () => (await edits()).remove],
  ['rename', async () => (await edits()).rename],
  ['replace', async () => (await edits()).replace],
  ['before', async () => (await edits()).before],
  ['after', async () => (await edits()).after],
  ['prepend', async () => (await edits()).prepend],
  ['append', async () => (await edits()).append],
  ['value', async () => (await edits()).value],
  ['set', async () => (await edits()).set],
  ['edit', async () => (await edits()).edit],
]);

/** Runs the command line, and gives its exit status. It never throws. */
export async function run(args: string[], io: IO): Promise<number> {
  const invocation = new Invocation(io);
  try {
    invocation.status = await dispatch(args, invocation);
    await invocation.stdout.flush();
  } catch (error) {
    if (!(error instanceof OutputClosed)) invocation.fail(error);
  }
  return invocation.hasFailed ? Status.Failure : invocation.status;
}

async function dispatch([name, ...args]: string[], invocation: Invocation): Promise<Status> {
  const print = (text: string) => {
    invocation.stdout.add(text);
    return Status.Success;
  };
  if (name === '--version' || name === '-v') return print(`${await version()}\n`);
  if (name === 'help' && args.length > 0) return dispatch([args[0], '--help'], invocation);
  if (['help', '--help', '-h'].includes(name)) return print(overview(await allCommands()));
  if (name === undefined) {
    invocation.stderr.say(overview(await allCommands()));
    return Status.Failure;
  }

  const command = await COMMANDS.get(name)?.();
  if (command === undefined) {
    throw new Error(`"${name}" is not a command. Start with ${[...COMMANDS.keys()].join(', ')}`);
  }
  const { options, positionals } = parseArguments(args, [...command.options, 'help', 'version']);
  if (options.version) return dispatch(['--version'], invocation);
  if (options.help) return print(commandHelp(name, command));

  const operands = positionals.splice(0, command.operands.length);
  const missing = command.operands[operands.length];
  if (missing || (positionals.length > 0 && !command.takesFiles)) {
    const fault = missing
      ? `${missing} is missing`
      : `"${positionals[0]}" is one argument too many`;
    throw new Error(`${fault}. Usage: ryoba ${usageOf(name, command)}`);
  }
  invocation.options = options;
  invocation.files = positionals;
  invocation.weight = command.weight ?? 1;
  return command.run(invocation, ...operands);
}

function allCommands(): Promise<[string, Command][]> {
  return Promise.all(
    Array.from(COMMANDS, async ([name, load]): Promise<[string, Command]> => [name, await load()]),
  );
}

async function version(): Promise<string> {
  const { createRequire } = await import('node:module');
  return createRequire(import.meta.url)('ryoba/package.json').version;
}
