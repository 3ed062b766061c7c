// Ryoba against its peers.
import { isolate } from '../isolate.js';
import { figure, table } from '../markdown.js';
import { geometricMean } from '../measure.js';
import { turnQueue } from '../turns.js';
import { LIBRARIES } from './libraries.js';
import { ROWS } from './rows.js';

/** If no peer gives this share of Ryoba's answers, the row compares different work. */
const LEAST_AGREEMENT = 0.8;

/** @param settings Holds the names of the `row` and the `library`. Runs in a process of its own. */
export async function measureLibrary(settings) {
  const { workload, cases } = ROWS[settings.row];
  const seconds = (cases ? 0.3 : 2) / (settings.quick ? 10 : 1);
  const library = await LIBRARIES[settings.library](settings.build);
  return workload(library, { ...settings, seconds });
}

async function measureRow(row, settings) {
  const names = ['ryoba', ...ROWS[row].peers].filter(
    (name) => settings.only?.includes(name) ?? true,
  );
  console.error(`${row}: ${names.join(', ')}`);
  const turns = turnQueue({ sharesCore: !ROWS[row].startsProcesses });
  const results = await Promise.all(
    names.map(async (library) => {
      const input = { ...settings, row, library };
      const result = await isolate(import.meta.url, 'measureLibrary', input, {
        turns,
        seconds: 900,
      });
      return { library, ...result, cost: result.costs && geometricMean(result.costs) };
    }),
  );
  const ours = results.find(({ library, cost }) => library === 'ryoba' && cost);
  const peers = results.filter(({ library, cost }) => library !== 'ryoba' && cost);
  for (const peer of ours ? peers : []) {
    peer.differences = peer.answers.filter((answer, i) => answer !== ours.answers[i]).length;
  }
  return { ...ROWS[row], results, ours, peers };
}

/** How Ryoba stands against the best peer, or the one named; null if a side was not measured. */
function standing({ ours, peers }, rival) {
  const rivals = peers.filter(({ library }) => library === (rival ?? library));
  const [best] = rivals.toSorted((a, b) => a.cost - b.cost);
  if (!ours || !best) return null;
  const agrees = peers.some(
    ({ differences, answers }) => 1 - differences / answers.length >= LEAST_AGREEMENT,
  );
  const ratios = ours.costs.map((cost, i) => best.costs[i] / cost);
  return { best, agrees, ratio: best.cost / ours.cost, least: Math.min(...ratios) };
}

function summaryLine(row, { best, agrees, ratio, least }) {
  const notes = [row.cases && `worst query ${figure(least)}×`, !agrees && '**answers differ**'];
  return [
    row.title,
    row.show(row.ours.cost),
    `${best.library}, ${row.show(best.cost)}`,
    [`${figure(ratio)}×`, ...notes.filter(Boolean)].join(', '),
  ];
}

function summary(rows) {
  const lines = rows.flatMap((row) => {
    const [first, second] = [standing(row), standing(row, row.alsoAgainst)];
    const standings = first?.best === second?.best ? [first] : [first, second];
    return standings.filter(Boolean).map((each) => summaryLine(row, each));
  });
  return table(['work', 'Ryoba', 'peer', 'ratio'], lines);
}

function agreement({ differences, answers }) {
  if (differences === undefined) return '';
  return differences === 0 ? 'the same' : `${differences} of ${answers.length} differ`;
}

function everyLibrary(rows) {
  const lines = rows.flatMap(({ title, show, results }) =>
    results.map((result, i) => [
      i === 0 ? title : '',
      result.library,
      result.failure ?? show(result.cost),
      agreement(result),
    ]),
  );
  return table(['work', 'library', 'figure', "answers, against Ryoba's"], lines);
}

function everyCase({ title, cases, show, results }) {
  const lines = cases.map((name, i) => [
    `\`${name}\``,
    ...results.map(({ costs }) => costs && show(costs[i])),
  ]);
  return table([title, ...results.map(({ library }) => library)], lines);
}

/** Gives two sections of the report, and the bars of the chart. */
export async function compare(names, settings) {
  const rows = [];
  for (const name of names) rows.push(await measureRow(name, settings));
  const bars = rows
    .filter((row) => row.isCharted && standing(row))
    .map((row) => {
      const { best, ratio } = standing(row);
      const note = `${row.show(row.ours.cost)} against ${row.show(best.cost)} for ${best.library}`;
      return { title: row.title, ratio, note };
    });
  const details = [everyLibrary(rows), ...rows.filter(({ cases }) => cases).map(everyCase)];
  return {
    summary: summary(rows.filter(({ isVariant }) => !isVariant)),
    details: details.join('\n\n'),
    bars,
  };
}
