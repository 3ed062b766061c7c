// Gives the private members of the core's classes one-letter names. Each module starts again from
// the same letter, which gzip likes better than the unique names of short-names.js. The build works
// them out afresh: `node scripts/private-names.js` prints them, to read a stack trace by.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CORE, filesIn, namesOf, parseTypeScript, propertyOf, walk } from './syntax.js';

/** In the order in which a minifier names variables. No other member may have such a name. */
export const LETTERS = [...'etnsrioalcdupfhmbgwvkqjz'];

/** A name with an underscore is left out, since nodes and collections must keep theirs. */
const PRIVATE =
  /^(?! *(?:\/?\*|\/\/)).*?\bprivate (?:(?:get|readonly|set) )?(?!constructor\b)([a-z]\w+)[?!]?(?:[:(<;,)]| =)/gm;

/** The nodes in a class that name a member of its own instance. */
function ownMentions({ body }) {
  const mentions = body.body.filter((member) => !member.static);
  walk(body, (node) => {
    if (node.object?.type === 'ThisExpression') mentions.push(node);
    if (node.init?.type === 'ThisExpression') mentions.push(...(node.id.properties ?? []));
  });
  return mentions;
}

/**
 * A module's classes, and the private members that may be renamed in it, commonest first: those that
 * one class alone mentions, and only through `this`. The type checker keeps other modules off them.
 */
function surveyModule(source) {
  const classes = [];
  const counts = new Map();
  const strings = new Set();
  let hasComputedAccess = false;
  walk(parseTypeScript(source), (node) => {
    if (/^Class(?:Declaration|Expression)$/.test(node.type)) classes.push(node);
    if (node.computed && node.object?.type === 'ThisExpression') hasComputedAccess = true;
    if (node.type === 'Literal') strings.add(node.value);
    const name = propertyOf(node);
    if (name) counts.set(name, (counts.get(name) ?? 0) + 1);
  });
  const owned = classes.map((each) => ownMentions(each).map(propertyOf));
  const hasOneOwner = (name) =>
    owned.some((names) => names.filter((each) => each === name).length === counts.get(name));
  const members = [...new Set(namesOf(source, PRIVATE))]
    .filter((name) => hasOneOwner(name) && !strings.has(name) && !hasComputedAccess)
    .sort((a, b) => counts.get(b) - counts.get(a));
  return {
    members,
    classes: classes.map(({ id }) => id?.name),
    bases: classes.flatMap(({ superClass }) => (superClass ? [superClass.name ?? '?'] : [])),
  };
}

/** For each module, by its path, the letters of its members. A subclass avoids those of its bases. */
export function chooseLetters(sources) {
  const modules = Object.entries(sources).map(([path, text]) => ({ path, ...surveyModule(text) }));
  function firstLetter(module) {
    const ends = module.bases.flatMap((base) => {
      const homes = modules.filter(({ classes }) => classes.includes(base));
      // A base that cannot be traced might have any letter.
      if (homes.length === 0) return Infinity;
      const others = homes.filter((home) => home !== module);
      return others.map((home) => firstLetter(home) + home.members.length);
    });
    return Math.max(0, ...ends);
  }
  const tables = modules.map((module) => {
    const letters = LETTERS.slice(firstLetter(module));
    const pairs = module.members.slice(0, letters.length).map((name, i) => [name, letters[i]]);
    return [module.path, pairs];
  });
  return new Map(
    tables
      .filter(([, pairs]) => pairs.length > 0)
      .map(([path, pairs]) => [path, Object.fromEntries(pairs)]),
  );
}

export function privateNames() {
  const src = fileURLToPath(new URL('../src', import.meta.url));
  const paths = filesIn(src, /\.ts$/).map((file) => relative(src, file));
  const sources = paths
    .filter((path) => CORE.test(path))
    .map((path) => [path, readFileSync(join(src, path), 'utf8')])
    .filter(([, source]) => /\bclass\b/.test(source));
  return chooseLetters(Object.fromEntries(sources));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(JSON.stringify(Object.fromEntries(privateNames()), null, 2));
}
