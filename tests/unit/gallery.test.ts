import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { templates } from '../../src/library/templates.ts';

test('the gallery has a picture and the line of every template; `npm run gallery` renews it', () => {
  const files = [...templates.keys()].map((id) => `${id}.webp`);
  expect(readdirSync('docs/images/gallery').sort()).toEqual(files.sort());
  const page = readFileSync('docs/gallery.md', 'utf8');
  for (const [id, { description }] of templates)
    expect(page).toContain(`\`${id}\`: ${description}`);
});
