import { drag, open, thumbnails } from './editor.js';
import { size } from './export-size.js';

const inPage =
  (name) =>
  async ({ page, url }) => {
    await page.goto(url);
    return page.evaluate((name) => window.cases[name](), name);
  };

/** Each gives rows of `{ title, ours, peer, unit, target, notes }`. A `peer` makes it a ratio. */
export const SUITES = {
  ...Object.fromEntries(
    ['ocean', 'chain', 'kawase', 'bloom', 'compile'].map((name) => [name, inPage(name)]),
  ),
  open,
  drag,
  thumbnails,
  size,
};
