// `npm run bench -- --help`. docs/performance.md describes the cases.
import { cpus } from 'node:os';
import { InvalidArgumentError, Option, program } from 'commander';
import { DRIVERS, launch, newPage } from './browser.js';
import { middleOf, printRow, printSummary } from './report.js';
import { serve } from './site.js';
import { NAMES, suiteOf } from './suites.js';

function count(text) {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Expected a whole number from 1.');
}

async function measure({ name, run }, { browser, url, options }) {
  const repeats = [];
  while (repeats.length < options.repeat) {
    const page = await newPage(browser);
    repeats.push([await run({ page, url, options })].flat());
    await page.close();
  }
  return repeats[0].map((_, row) => ({ name, ...middleOf(repeats.map((rows) => rows[row])) }));
}

async function runSuite({ cases, summarise }, bench) {
  const rows = [];
  const add = (found) => found.forEach((row) => (rows.push(row), printRow(row)));
  for (const each of cases) add(await measure(each, bench));
  if (summarise) add(summarise(rows));
  return rows;
}

async function runOn(driver, suites, bench) {
  const { browser, renderer } = await launch(driver);
  try {
    console.log(`Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0].model}`);
    console.log(`${renderer}\n`);
    const rows = [];
    for (const suite of suites) rows.push(...(await runSuite(suite, { ...bench, browser })));
    return rows.map((row) => ({ ...row, driver }));
  } finally {
    await browser.close();
  }
}

async function main(words, options) {
  const suites = (words.length > 0 ? words : NAMES).map(suiteOf);
  const server = await serve(suites.flatMap(({ cases }) => cases[0].needs));
  try {
    const bench = { url: server.resolvedUrls.local[0], options };
    const rows = [];
    for (const [index, driver] of (options.driver ? [options.driver] : DRIVERS).entries()) {
      const chosen = suites.filter(({ cases }) => index === 0 || cases[0].isPerDriver);
      if (chosen.length > 0) rows.push(...(await runOn(driver, chosen, bench)));
    }
    if (rows.length > 1) printSummary(rows);
  } finally {
    await server.close();
  }
}

await program
  .name('npm run bench --')
  .argument('[cases...]', `of: ${NAMES.join(' ')} templates:NAME,NAME (default: all)`)
  .addOption(new Option('--driver <name>', 'one driver only').choices(DRIVERS))
  .option('--repeat <n>', 'run each case n times, and give the median and the range', count, 1)
  .option('--rounds <n>', 'turns that each side takes in one run', count)
  .option('--profile', 'list every pass of each side, timed alone')
  .option('--cpu', "time frames by the browser's processor time, which a busy machine upsets less")
  .action((words, options) => main(words, options).catch(({ message }) => program.error(message)))
  .parseAsync();
