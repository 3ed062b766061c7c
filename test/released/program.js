// Turns the declarations of a release into a program that compiles only if today's package keeps
// them. Each public declaration is restated as `Was_Name`, while every mention of a public name
// means today's. So the members are compared one at a time, and a type may gain new ones.
import { createRequire } from 'node:module';

// The project's compiler has no API for syntax trees. That of API Extractor has.
const require = createRequire(import.meta.url);
const ts = createRequire(require.resolve('@microsoft/api-extractor'))('typescript');

/** The types whose values users make. All others are made by the package, and read by users. */
const MADE_BY_USERS =
  /Options|^(?:Build(?:Attributes|Child|Spec)|DOMParserSupportedType|Field|Input|InsertPosition|Limits|NodeFilter|PseudoClass|Shape|Signal|Source|StreamHandler|Tree|TreeAttribute|Variables|WebStream|XPathFunction|XPathNSResolver|(?:Domhandler|Parse5|Standard)Node)$/;

const textOf = (nodes) => (nodes ?? []).map((node) => node.getText());
const angled = (items) => (items.length > 0 ? `<${items.join(', ')}>` : '');
const has = (node, modifier) => textOf(node.modifiers).includes(modifier);
const nameOf = (node) => (node.name ?? node.declarationList?.declarations[0].name)?.getText();
const hasMembers = (node) => ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);
const basesOf = (node) => (node.heritageClauses ?? []).flatMap(({ types }) => [...types]);
const genericsOf = (node) => angled(textOf(node.typeParameters));
const argumentsOf = (node) => angled((node.typeParameters ?? []).map(nameOf));
const parametersOf = (node) => `(${textOf(node.parameters).join(', ')})`;
const signatureOf = (node) => `${genericsOf(node)}${parametersOf(node)} => ${node.type.getText()}`;

/** Methods become properties of function type, since only those have their parameters checked. */
function bodyOf(members) {
  const overloads = new Map();
  const others = [];
  for (const member of members) {
    if (ts.isMethodDeclaration(member) || ts.isMethodSignature(member)) {
      const key = nameOf(member) + (member.questionToken ? '?' : '');
      overloads.set(key, [...(overloads.get(key) ?? []), `(${signatureOf(member)})`]);
    } else if (!ts.isConstructorDeclaration(member) && nameOf(member) !== '#private') {
      others.push(
        member
          .getText()
          .replace(/^(?:static |abstract )+/, '')
          .replace(' = ', ': '),
      );
    }
  }
  return [...others, ...[...overloads].map(([key, calls]) => `${key}: ${calls.join(' & ')};`)].join(
    ' ',
  );
}

function restate(node, name) {
  // The compiler cannot compare two copies of a type that it computes from an argument. The
  // type tests of selectors and of `extract` hold these two.
  if (name === 'ElementFor' || name === 'Was_Extracted')
    return `type ${name}${genericsOf(node)} = unknown;`;
  if (!hasMembers(node)) return node.getText().replace(` ${nameOf(node)}`, ` ${name}`);
  const bases = textOf(basesOf(node)).join(', ');
  const body = bodyOf(node.members.filter((member) => !has(member, 'static')));
  return `interface ${name}${genericsOf(node)} ${bases && `extends ${bases}`} { ${body} }`;
}

function classChecks(node) {
  const name = nameOf(node);
  const constructors = node.members
    .filter((member) => ts.isConstructorDeclaration(member))
    .map((member) => `new ${genericsOf(node)}${parametersOf(member)}: unknown;`);
  const statics = bodyOf(node.members.filter((member) => has(member, 'static')));
  const isNewable = !has(node, 'abstract') && constructors.length === 0;
  const callable = isNewable ? 'new (...args: never): unknown;' : constructors.join(' ');
  return [`${name} satisfies { ${callable} ${statics} };`];
}

/** An assignment to each member that took one, those of bases with no public name included. */
function writesTo(node, hidden) {
  const own = node.members.flatMap((member) => {
    const isField = ts.isPropertyDeclaration(member) || ts.isPropertySignature(member);
    if (has(member, 'readonly') || has(member, 'static')) return [];
    const type = ts.isSetAccessor(member) ? member.parameters[0].type : isField && member.type;
    if (!type) return [];
    const key = ts.isIdentifier(member.name) ? `.${nameOf(member)}` : `[${nameOf(member)}]`;
    return [`now${key} = null! as (${type.getText()});`];
  });
  const bases = basesOf(node).flatMap((base) => (base.typeArguments ? [] : hidden(base.getText())));
  return [...own, ...bases.flatMap((base) => (hasMembers(base) ? writesTo(base, hidden) : []))];
}

function typeChecks(node, hidden) {
  const name = nameOf(node);
  const [now, was] = [name, `Was_${name}`].map((type) => type + argumentsOf(node));
  const statements = [MADE_BY_USERS.test(name) ? 'now = was;' : 'was = now;'];
  if (hasMembers(node)) {
    statements.push(`null! as keyof ${was} satisfies keyof ${now};`, ...writesTo(node, hidden));
  }
  const generics = genericsOf(node).replace(/^</, '<_, ');
  return statements.map(
    (statement) => `${generics}(now: ${now}, was: ${was}) => { ${statement} };`,
  );
}

function checksOf(node, hidden, isValue) {
  if (ts.isFunctionDeclaration(node)) return [`${nameOf(node)} satisfies ${signatureOf(node)};`];
  if (ts.isVariableStatement(node))
    return [`${nameOf(node)} satisfies typeof Was_${nameOf(node)};`];
  return [
    ...(ts.isClassDeclaration(node) && isValue ? classChecks(node) : []),
    ...typeChecks(node, hidden),
  ];
}

function importsOf(statements) {
  const entryPoints = statements.filter(
    (node) => ts.isModuleDeclaration(node) && has(node, 'export'),
  );
  return entryPoints.flatMap((namespace) =>
    namespace.body.statements[0].exportClause.elements.map((element) => ({
      from: nameOf(namespace).replace('_', '/'),
      name: nameOf(element),
      isValue: !element.isTypeOnly,
      local: (element.propertyName ?? element.name).getText(),
    })),
  );
}

/** `declarations` goes before `checks`, in which each line stands alone. */
export function programFor(released) {
  const { statements } = ts.createSourceFile(
    'released.d.ts',
    released,
    ts.ScriptTarget.Latest,
    true,
  );
  const imports = importsOf(statements);
  const isPublic = (node) => imports.some(({ local }) => local === nameOf(node));
  const isValue = (node) => imports.some((each) => each.local === nameOf(node) && each.isValue);
  const named = statements.filter((node) => nameOf(node) && !has(node, 'export'));
  const hidden = (name) => named.filter((node) => nameOf(node) === name && !isPublic(node));

  const importLines = imports.map(({ from, name, local }, index) => {
    const isFirst = imports.findIndex((other) => other.local === local) === index;
    return `import { ${name} as ${isFirst ? local : `${local}_${index}`} } from '${from}';`;
  });
  return {
    declarations: named.map((node) => restate(node, (isPublic(node) ? 'Was_' : '') + nameOf(node))),
    checks: [
      ...importLines,
      ...named.filter(isPublic).flatMap((node) => checksOf(node, hidden, isValue(node))),
    ],
  };
}
