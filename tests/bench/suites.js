import { readdirSync } from 'node:fs';
import { drag, open, thumbnails } from './editor.js';
import { size } from './export-size.js';
import { summariseTemplates } from './report.js';

const TEMPLATES = readdirSync(new URL('../fixtures/format-1', import.meta.url)).flatMap(
  (file) => /^.*(?=\.tidewire\.json$)/.exec(file) ?? [],
);

const inPage = (name, extra) => ({
  needs: ['cases'],
  async run({ page, url, options }) {
    await page.goto(url);
    return page.evaluate(
      ([name, all]) => window.cases[name](all),
      [name, { ...options, ...extra }],
    );
  },
});

const drawn = (name, extra) => ({ ...inPage(name, extra), isPerDriver: true });

/**
 * `run` gives rows of `{ title, ours, peer, unit, target, notes }`, where a `peer` makes a ratio.
 * `needs` names the parts of the site that it opens.
 */
const CASES = {
  ocean: drawn('ocean'),
  'first-steps': drawn('template', { name: 'first-steps', target: 0.75 }),
  chain: drawn('chain'),
  kawase: drawn('kawase'),
  bloom: drawn('bloom'),
  editing: drawn('template', { name: 'risograph-ocean', live: true, target: 0.75 }),
  compile: inPage('compile'),
  open: { needs: ['tools', 'editor', 'rete'], run: open },
  drag: { needs: ['tools', 'editor'], run: drag },
  thumbnails: { needs: ['tools', 'editor'], run: thumbnails },
  size: { needs: ['tools'], run: size },
};

export const NAMES = [...Object.keys(CASES), 'templates'];

function known(name, names, what) {
  if (names.includes(name)) return name;
  throw new Error(`There is no ${what} "${name}". Choose from: ${names.join(' ')}.`);
}

/** The cases that a word of the command line stands for, such as `bloom` or `templates:lake,weave`. */
export function suiteOf(word) {
  const [, list] = /^templates:(.*)/.exec(word) ?? [];
  if (list === undefined && known(word, NAMES, 'case') !== 'templates')
    return { cases: [{ name: word, ...CASES[word] }] };
  const names = list?.split(',').map((name) => known(name, TEMPLATES, 'template')) ?? TEMPLATES;
  return {
    cases: names.map((name) => ({
      name: `templates:${name}`,
      ...drawn('template', { name, target: 1 }),
    })),
    summarise: names.length > 1 ? summariseTemplates : undefined,
  };
}
