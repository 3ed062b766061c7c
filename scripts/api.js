// Reports the public API of each entry point from the built types.
// `node scripts/api.js [folder]` rewrites api/ from a build, dist by default.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { ENTRY_POINTS } from './entry-points.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const manifest = join(root, 'package.json');

const entryPoints = ENTRY_POINTS.map(({ name, source }) => ({
  name,
  types: `types/${source}.d.ts`,
}));

function configFor(types, folder) {
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    strict: true,
    lib: ['es2023', 'dom'],
    types: [],
  };
  const silent = { default: { logLevel: 'none', addToApiReportFile: false } };
  return ExtractorConfig.prepare({
    packageJsonFullPath: manifest,
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: folder,
        reportTempFolder: join(folder, 'temp'),
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

/** The declarations that an entry point exports, and those that they refer to. */
function declarationsOf(types, folder, compilerState) {
  const messageCallback = (message) => (message.handled = message.logLevel !== 'error');
  const { succeeded } = Extractor.invoke(configFor(types, folder), {
    localBuild: true,
    compilerState,
    messageCallback,
  });
  if (!succeeded) throw new Error(`API Extractor cannot read ${types}`);
  const report = readFileSync(join(folder, 'report.api.md'), 'utf8');
  // API Extractor numbers the names that a browser has too, and exports them in a line of their own.
  const code = /```ts\n([\s\S]*)\n```/.exec(report)[1].replace(/(?<=[A-Za-z])_\d\b/g, '');
  const blocks = code
    .trim()
    .split('\n\n')
    .map((block) => {
      const unaliased = block.replace(/\nexport \{ (\w+) as \1 \}/, '');
      return unaliased === block ? block : unaliased.replace(/^(?=\w)/gm, 'export ');
    });
  return blocks.filter((block) => !block.includes('@packageDocumentation'));
}

/** For each entry point, the path of its report and what the report should hold. */
export function apiReports(build = join(root, 'dist')) {
  const folder = mkdtempSync(join(tmpdir(), 'ryoba-api-'));
  try {
    const [main, ...others] = entryPoints.map(({ types }) => resolve(build, types));
    const compilerState = CompilerState.create(configFor(main, folder), {
      additionalEntryPoints: others,
    });
    const reported = new Set();
    const withoutExport = (block) => block.replace(/^export /gm, '');
    return entryPoints.map(({ name, types }) => {
      // What an entry point only refers to, such as the DOM, stands in the first report that has it.
      const blocks = declarationsOf(resolve(build, types), folder, compilerState).filter(
        (block) => !reported.has(block),
      );
      for (const block of blocks) reported.add(withoutExport(block));
      return {
        path: join(root, 'api', `${name.replace(/\W/, '-')}.md`),
        text: `# ${name}\n\nThe public API. \`npm run api\` writes this file.\n\n\`\`\`ts\n${blocks.join('\n\n')}\n\`\`\`\n`,
      };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  mkdirSync(join(root, 'api'), { recursive: true });
  for (const { path, text } of apiReports(process.argv[2])) writeFileSync(path, text);
}
