import { gzipSync } from 'node:zlib';
import { minify } from 'vite';

const kilobytes = (text) => gzipSync(text, { level: 9 }).length / 1000;

export async function size({ page, url }) {
  await page.goto(`${url}tools.html`);
  const files = await page.evaluate(() => window.exportedOcean());
  const scripts = files.filter(({ name }) => name.endsWith('.js'));
  const code = scripts.map(({ content }) => content).join('\n');
  const minified = await Promise.all(scripts.map(({ name, content }) => minify(name, content)));
  return {
    title: 'the three export of risograph-ocean as written, gzipped, without Three.js',
    ours: kilobytes(code),
    unit: 'kB',
    target: 20,
    notes: [
      `${kilobytes(minified.map(({ code }) => code).join('\n')).toFixed(1)} kB after a bundler's minifier`,
      files.map(({ name, content }) => `${name} ${kilobytes(content).toFixed(1)} kB`).join(', '),
    ],
  };
}
