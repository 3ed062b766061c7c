// Chooses short names for the core's internal members, which a user's minifier cannot do. They are
// worth about 4% of a gzipped bundle. `node scripts/short-names.js` rewrites the table that the build
// applies. A name is shortened everywhere or nowhere, so it qualifies only if nothing outside the
// package can know it, and nothing inside can reach it as a string.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LETTERS, privateNames } from './private-names.js';
import { CORE, filesIn, namesOf, parseTypeScript, propertyOf, walk } from './syntax.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const require = createRequire(import.meta.url);

/** A name that starts a line in the body of a class or an interface. */
const MEMBER =
  /^ +(?:(?:abstract|declare|get|override|private|protected|readonly|set|static) )*([\w$]+)[?!]?[:(<]/gm;

const EXPORT = /^export (?:async )?(?:function\*?|const) ([\w$]+)/gm;

const membersOf = (code) => namesOf(code, MEMBER);
const membersIn = (files) => files.flatMap((file) => membersOf(readFileSync(file, 'utf8')));

/** The members of the public API, of the language, of browsers, and of the trees that we read. */
function knownOutside() {
  const compiler = createRequire(require.resolve('@microsoft/api-extractor')).resolve('typescript');
  const reports = filesIn(join(root, 'api'), /\.md$/);
  const functions = reports.flatMap((file) => namesOf(readFileSync(file, 'utf8'), EXPORT));
  const members = membersIn([
    ...reports,
    ...filesIn(dirname(compiler), /^lib\.(?:es|dom).*\.d\.ts$/),
    ...filesIn(join(root, 'node_modules/domhandler'), /node\.d\.ts$/),
    ...filesIn(join(root, 'node_modules/parse5'), /(?:default|token)\.d\.ts$/),
  ]);
  return [...functions, ...members];
}

/** How a module mentions the names of properties. */
function mentionsIn(file) {
  const source = readFileSync(file, 'utf8');
  const mentions = { uses: [], classMembers: [], keys: [], strings: [] };
  walk(parseTypeScript(source), (node) => {
    const name = propertyOf(node);
    if (name) mentions.uses.push(name);
    if (
      /^(?:Method|Property)Definition$/.test(node.type) ||
      node.object?.type === 'ThisExpression'
    ) {
      mentions.classMembers.push(name);
    }
    if (node.type === 'ObjectExpression')
      mentions.keys.push(...node.properties.map(({ key }) => key?.name));
    // A list of names may be written as one string. The build renames a `'_field'` that stands alone.
    const text = node.value?.cooked ?? node.value;
    if (typeof text === 'string' && /^[a-z]\w*$|^(?!_\w+$)[a-z_\s]*[a-z][A-Z][\w\s]*$/.test(text)) {
      mentions.strings.push(...text.split(/\s+/));
    }
  });
  const interfaces = source.match(/^(?:export )?interface [^]*?^}/gm) ?? [];
  return {
    ...mentions,
    file,
    declared: interfaces.flatMap(membersOf),
    exports: namesOf(source, EXPORT),
  };
}

/** The names that may be shortened, commonest first; all classes' members; and what a short name must avoid. */
export function survey() {
  const files = filesIn(join(root, 'src'), /\.ts$/);
  const isCore = (file) => CORE.test(relative(join(root, 'src'), file));
  const core = files.filter(isCore).map(mentionsIn);
  const rest = files.filter((file) => !isCore(file)).map(mentionsIn);
  const compat = rest.filter(({ file }) => /\bcompat\b/.test(relative(root, file)));
  const setOf = (modules, kind) => new Set(modules.flatMap((each) => each[kind]).filter(Boolean));
  const [classMembers, keys, declared] = ['classMembers', 'keys', 'declared'].map((kind) =>
    setOf(core, kind),
  );
  const usedAbove = setOf(rest, 'uses');
  const ofNode = membersIn(filesIn(join(root, 'node_modules/@types/node'), /\.d\.ts$/));
  const barred = new Set([
    ...knownOutside(),
    ...ofNode.filter((name) => usedAbove.has(name)),
    ...setOf([...core, ...rest], 'strings'),
    ...setOf(rest, 'exports'),
    // Other libraries' interfaces have members that their types do not show.
    ...[
      ...setOf(rest, 'keys'),
      ...setOf(compat, 'classMembers'),
      ...setOf(compat, 'declared'),
    ].filter((name) => !name.startsWith('_')),
  ]);
  // Any other key is data, as in a table of functions by their names.
  const isMember = (name) =>
    keys.has(name)
      ? declared.has(name) || classMembers.has(name)
      : classMembers.has(name) || name[0] === '_';

  const counts = new Map();
  const lettered = privateNames();
  for (const { file, uses } of core) {
    // A use that private-names.js renames first has no claim to one of the shortest names.
    const letters = lettered.get(relative(join(root, 'src'), file)) ?? {};
    for (const name of uses) {
      if (name.length > 3 && isMember(name) && !barred.has(name))
        counts.set(name, (counts.get(name) ?? 0) + (Object.hasOwn(letters, name) ? 0 : 1));
    }
  }
  return {
    internal: [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a)),
    members: setOf([...core, ...rest], 'classMembers'),
    taken: new Set([...LETTERS, ...barred, ...usedAbove, ...setOf(core, 'uses')]),
  };
}

function freeNames(prefix, letters, taken) {
  const seconds = ['', ...letters, ...'0123456789'];
  const names = seconds.flatMap((second) => [...letters].map((first) => prefix + first + second));
  return names.filter((name) => !taken.has(name));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { internal, taken } = survey();
  // A node's fields keep their underscore and take a capital, to stay clear of what libraries add.
  const forNodes = freeNames('_', 'ETNSRIOALCDUPHFMBGWYVKXQJZ', taken);
  const capitals = LETTERS.map((letter) => letter.toUpperCase()).filter((name) => !taken.has(name));
  const forOthers = [...capitals, ...freeNames('', LETTERS, taken)];
  const pairs = internal.map((name) => [name, (name[0] === '_' ? forNodes : forOthers).shift()]);
  const table = JSON.stringify(Object.fromEntries(pairs.sort()), null, 2);
  writeFileSync(join(root, 'scripts/short-names.generated.json'), `${table}\n`);
}
