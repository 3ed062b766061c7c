const WIDTH = 820;
const LEFT = 320;
const RIGHT = 70;
const TOP = 92;
const PITCH = 48;
const BAR = 22;

const STYLE = `
  text { font: 13px system-ui, -apple-system, 'Segoe UI', sans-serif; fill: var(--faint) }
  .strong { font-size: 15px; font-weight: 600; fill: var(--ink) }
  .heading { font-size: 20px }
  svg { --paper: #fff; --ink: #1f2328; --faint: #59636e; --rule: #e1e5ea; --bar: #c8502d }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #f0f6fc; --faint: #9198a1; --rule: #2a313c; --bar: #f0815a }
  }`;

/** An SVG bar chart of speed ratios, each `{ title, note, ratio }`. */
export function drawChart(bars) {
  const highest = Math.max(2, ...bars.map(({ ratio }) => ratio));
  const step = [1, 2, 5, 10, 20, 50].find((size) => highest / size <= 7) ?? 100;
  const x = (ratio) => Math.round(LEFT + (ratio / highest) * (WIDTH - LEFT - RIGHT));
  const bottom = TOP + bars.length * PITCH;
  const height = bottom + 44;
  const rule = (ratio, look) => `<path d="M${x(ratio)} ${TOP - 4}V${bottom}" ${look}/>`;

  const ticks = Array.from({ length: Math.floor(highest / step) }, (_, i) => (i + 1) * step);
  const grid = ticks.flatMap((tick) => [
    rule(tick, 'style="stroke: var(--rule)"'),
    `<text x="${x(tick)}" y="${bottom + 20}" text-anchor="middle">${tick}×</text>`,
  ]);
  const rows = bars
    .toSorted((a, b) => b.ratio - a.ratio)
    .flatMap(({ title, note, ratio }, i) => {
      const y = TOP + i * PITCH + 10;
      return [
        `<text class="strong" x="24" y="${y + 8}">${title}</text>`,
        `<text x="24" y="${y + 25}" style="font-size: 11px">${note}</text>`,
        `<rect x="${LEFT}" y="${y}" width="${x(ratio) - LEFT}" height="${BAR}" rx="3" style="fill: var(--bar)"/>`,
        `<text class="strong" x="${x(Math.max(ratio, 1)) + 8}" y="${y + 16}">${ratio.toFixed(1)}×</text>`,
      ];
    });

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" role="img">`,
    '<title>How many times as fast Ryoba is as the fastest peer</title>',
    `<style>${STYLE}\n</style>`,
    `<rect width="${WIDTH}" height="${height}" rx="8" style="fill: var(--paper)"/>`,
    '<text class="strong heading" x="24" y="40">Times as fast as the fastest peer</text>',
    '<text x="24" y="62">Longer is better. The dashed line is the peer’s own speed.</text>',
    ...grid,
    ...rows,
    rule(1, 'style="stroke: var(--ink)" stroke-dasharray="3 3"'),
    '</svg>\n',
  ].join('\n');
}
