/** SwiftShader and llvmpipe have a GLSL compiler each, so what GLSL leaves undefined differs. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { beforeAll, expect, test } from 'vitest';
import { templates } from '../../src/library/templates.ts';
import { openChromium } from '../support/engines/engine.ts';
import { recordIn, recordingPage } from '../support/engines/recording.ts';
import { serveSite } from '../support/engines/site.ts';
import { planOf } from '../support/graphs.ts';

const DRIVERS = ['swiftshader', 'llvmpipe'];
const SHOT = { type: 'png', width: 240, height: 160, time: 2, frames: 4, fps: 60 };
/** They shrink a texture unevenly, and each driver has its own way to filter that. */
const FINELY_TEXTURED = ['ascii', 'lake', 'rippled-pond'];
const PICTURES = 'test-results/engines';

let browsers;

beforeAll(async () => {
  const site = await serveSite();
  const url = site.add(await recordingPage());
  browsers = await Promise.all(DRIVERS.map(openChromium));
  await Promise.all(browsers.map(({ page }) => page.goto(url)));
  mkdirSync(PICTURES, { recursive: true });
  return () => Promise.all([site, ...browsers].map((each) => each.close()));
});

test.each([...templates])('%s looks the same on both drivers', async (id, doc) => {
  const plan = planOf(doc);
  const files = await Promise.all(browsers.map(({ page }) => recordIn(page, plan, SHOT)));
  files.forEach(({ bytes }, at) => writeFileSync(`${PICTURES}/${id}-${DRIVERS[at]}.png`, bytes));
  expect(files.flatMap(({ notes }) => notes)).toEqual([]);

  const [first, second] = files.map(({ bytes }) => decode(bytes).data);
  expect(new Set(first).size).toBeGreaterThan(3);
  const errors = Array.from(first, (value, at) => Math.abs(value - second[at])).filter(
    (_, at) => at % 4 < 3,
  );
  const mean = errors.reduce((sum, error) => sum + error) / errors.length;
  const farOff = errors.filter((error) => error > 32).length / errors.length;
  expect(mean).toBeLessThan(FINELY_TEXTURED.includes(id) ? 3 : 1);
  expect(farOff).toBeLessThan(0.01);
});
