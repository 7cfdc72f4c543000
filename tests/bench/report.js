import { geometricMean, median } from './page/statistics.js';

const amount = (value, unit) => `${Number(value.toPrecision(3))} ${unit}`;
const resultOf = ({ ours, peer = 1 }) => ours / peer;

/** The repeat with the middle result, and the results of all of them. */
export function middleOf(repeats) {
  const results = repeats.map(resultOf);
  return { ...repeats[results.indexOf(median(results))], results };
}

function figuresOf({ ours, peer, unit = 'ms', target, results }) {
  const result = median(results);
  const isRatio = peer !== undefined || unit === '×';
  const show = (value) => (isRatio ? `${value.toFixed(2)}×` : amount(value, unit));
  return [
    peer !== undefined && `${amount(ours, unit)} against ${amount(peer, unit)} =`,
    show(result),
    results.length > 1 && `[${show(Math.min(...results))} to ${show(Math.max(...results))}]`,
    target !== undefined && `(target ${target}: ${result <= target ? 'met' : 'MISSED'})`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function printRow(row) {
  console.log(`${row.name}: ${row.title}\n  ${figuresOf(row)}`);
  for (const note of row.notes ?? []) console.log(`  ${note}`);
  console.log();
}

/** Every row again, one to a line. */
export function printSummary(rows) {
  const width = Math.max(...rows.map(({ name }) => name.length));
  for (const row of rows) {
    const difference = row.difference === undefined ? '' : `, off by ${row.difference.toFixed(2)}`;
    const title = row.brief ? `, ${row.brief}` : '';
    const start = `${row.driver.padEnd(11)} ${row.name.padEnd(width)}`;
    console.log(`${start}  ${figuresOf(row)}${difference}${title}`);
  }
}

export function summariseTemplates(rows) {
  const worst = rows.toSorted((a, b) => resultOf(b) - resultOf(a))[0];
  const means = rows[0].results.map((_, run) => geometricMean(rows.map((row) => row.results[run])));
  const row = (title, rest) => ({ ...rest, name: 'templates', title, brief: title, notes: [] });
  return [
    row(`the geometric mean of ${rows.length}`, { results: means, unit: '×', target: 0.8 }),
    row(`the worst, ${worst.name.split(':')[1]}`, worst),
  ];
}
