// Ryoba against its peers.
import { isolate } from '../isolate.js';
import { figure, table, verdict } from '../markdown.js';
import { geometricMean } from '../measure.js';
import { LIBRARIES } from './libraries.js';
import { ROWS } from './rows.js';

/** If no peer gives this share of Ryoba's answers, the row compares different work. */
const LEAST_AGREEMENT = 0.8;

/** The libraries take turns, so that a slow spell of the machine does not fall on one alone. */
const ROUNDS = 2;

/** @param settings Holds the names of the `row` and the `library`. Runs in a process of its own. */
export async function measureLibrary(settings) {
  const { workload, cases } = ROWS[settings.row];
  const seconds = (cases ? 0.4 : 1.5) / (settings.quick ? 10 : 1);
  const library = await LIBRARIES[settings.library](settings.build);
  return workload(library, { ...settings, seconds });
}

async function measureRow(row, settings) {
  const names = ['ryoba', ...ROWS[row].peers].filter(
    (name) => settings.only?.includes(name) ?? true,
  );
  const best = new Map();
  for (let round = 0; round < (settings.quick ? 1 : ROUNDS); round++) {
    for (const library of names) {
      console.error(`${row}: ${library}`);
      const result = await isolate(import.meta.url, 'measureLibrary', {
        ...settings,
        row,
        library,
      });
      const before = best.get(library)?.costs;
      const costs = result.costs?.map((cost, i) => Math.min(cost, before?.[i] ?? Infinity));
      best.set(library, { library, ...result, costs, cost: costs && geometricMean(costs) });
    }
  }
  const results = [...best.values()];
  const ours = results.find(({ library, cost }) => library === 'ryoba' && cost);
  const peers = results.filter(({ library, cost }) => library !== 'ryoba' && cost);
  for (const peer of ours ? peers : []) {
    peer.differences = peer.answers.filter((answer, i) => answer !== ours.answers[i]).length;
  }
  return { ...ROWS[row], results, ours, peers };
}

/** How Ryoba stands against one target; null if a side was not measured. */
function judge({ ours, peers }, target) {
  const rivals = peers.filter(({ library }) => target.peers?.includes(library) ?? true);
  const [best] = rivals.toSorted((a, b) => a.cost - b.cost);
  if (!ours || !best) return null;
  let ratio = target.atMost ? ours.cost / best.cost : best.cost / ours.cost;
  if (target.worstCase) ratio = Math.min(...ours.costs.map((cost, i) => best.costs[i] / cost));
  const agrees = peers.some(
    ({ differences, answers }) => 1 - differences / answers.length >= LEAST_AGREEMENT,
  );
  const isMet = target.atMost ? ratio <= target.ratio : ratio >= target.ratio;
  return {
    best,
    ratio,
    target,
    status: agrees ? target.ratio && verdict(isMet) : '**answers differ**',
  };
}

const judgementsOf = (row) =>
  (row.targets ?? [{}]).map((target) => judge(row, target)).filter(Boolean);

function summary(rows) {
  const lines = rows.flatMap((row) =>
    judgementsOf(row).map(({ best, ratio, target, status }) => [
      target.worstCase ? `${row.title}, worst query` : row.title,
      target.worstCase ? '' : row.show(row.ours.cost),
      target.worstCase ? best.library : `${best.library}, ${row.show(best.cost)}`,
      `${figure(ratio)}×`,
      target.ratio && `${target.atMost ? '≤' : '≥'} ${target.ratio}×`,
      status,
    ]),
  );
  return table(['work', 'Ryoba', 'best peer', 'ratio', 'target', 'result'], lines);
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
    .filter(({ targets }) => targets && !targets[0].atMost)
    .flatMap((row) =>
      judgementsOf(row)
        .slice(0, 1)
        .map(({ best, ratio }) => ({
          title: row.title,
          ratio,
          note: `${row.show(row.ours.cost)} against ${row.show(best.cost)} for ${best.library}`,
        })),
    );
  const details = [everyLibrary(rows), ...rows.filter(({ cases }) => cases).map(everyCase)];
  return { summary: summary(rows), details: details.join('\n\n'), bars };
}
