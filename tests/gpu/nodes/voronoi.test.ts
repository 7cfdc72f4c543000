import { expect, test } from 'vitest';
import { expectField, fieldOf, SLICE } from '../../support/fields.ts';

function mixBits(bits) {
  let x = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  x = Math.imul(x ^ (x >>> 15), 0x846ca68b);
  return (x ^ (x >>> 16)) >>> 0;
}

/** The library's hash, which says where the sites are. The search for them is the test's own. */
function random(x, y, seed) {
  const [seedBits] = new Uint32Array(Float32Array.of(seed + 0.5).buffer);
  const first = mixBits(Math.imul(x, 0x9e3779b1) + Math.imul(y, 0x85ebca77) + mixBits(seedBits));
  const second = mixBits(first + 0x9e3779b9);
  return [first >>> 16, first & 0xffff, second >>> 16, second & 0xffff].map((n) => n / 65536);
}

const colorOf = (a, b) => random(a * 65536, b * 65536, 0).slice(0, 3);

function flatSite([x, y]) {
  const [turn, , share, last] = random(x, y, 0);
  const [radius, angle] = [0.5 * Math.sqrt(share), 2 * Math.PI * turn];
  const site = [x + 0.5 + radius * Math.cos(angle), y + 0.5 + radius * Math.sin(angle)];
  return { site, color: colorOf(turn, last) };
}

function solidSite(cube) {
  const numbers = random(...cube);
  const site = cube.map((side, axis) => side + 0.5 + 0.8 * (numbers[axis] - 0.5));
  return { site, color: colorOf(numbers[3], numbers[0]) };
}

const METRICS = {
  euclidean: (x, y, z) => Math.sqrt(x * x + y * y + z * z),
  manhattan: (x, y, z) => Math.abs(x) + Math.abs(y) + Math.abs(z),
  chebyshev: (x, y, z) => Math.max(Math.abs(x), Math.abs(y), Math.abs(z)),
};
const between = (metric, a, b) =>
  METRICS[metric](a[0] - b[0], a[1] - b[1], (a[2] ?? 0) - (b[2] ?? 0));

/** Every site within `span` cells, the nearest first. */
function sitesAround(place, metric, span) {
  const cells = place.reduce(
    (all, side) =>
      all.flatMap((cell) =>
        Array.from({ length: 2 * span + 1 }, (_, i) => [...cell, Math.floor(side) - span + i]),
      ),
    [[]],
  );
  return cells
    .map(place.length === 2 ? flatSite : solidSite)
    .map((found) => ({ ...found, reach: between(metric, found.site, place) }))
    .sort((a, b) => a.reach - b.reach);
}

function outputsAt(place, metric, span) {
  const [own, ...others] = sitesAround(place, metric, span);
  const second = others[0].reach;
  const toBorder = ({ site, reach }) =>
    (reach ** 2 - own.reach ** 2) / (2 * between(metric, site, own.site));
  const isStraight = metric === 'euclidean' && place.length === 2;
  const owned = second - own.reach > 2e-3 && {
    color: own.color,
    random: own.color[0],
    center: own.site.map((side) => side / SCALE),
  };
  const edge = isStraight ? Math.min(...others.map(toBorder)) : (second - own.reach) / 2;
  return { distance: own.reach, second, edge, ...owned };
}

const SCALE = 61;

async function expectSearched(type, inputs, options, placeOf, outputs, span) {
  const known = new Map();
  const expected = (x, y) => {
    const key = `${x} ${y}`;
    if (!known.has(key)) known.set(key, outputsAt(placeOf(x, y), inputs.metric, span));
    return known.get(key);
  };
  for (const output of outputs) {
    const picture = await fieldOf(type, { scale: SCALE, ...inputs }, { output, ...options });
    expectField(picture, (x, y) => expected(x, y)[output], 1e-3);
  }
}

const OUTPUTS = ['distance', 'second', 'edge', 'color'];

test.each(Object.keys(METRICS))(
  'each %s output is that of a search of all sites',
  async (metric) => {
    const flat = (x, y) => [SCALE * x, SCALE * y];
    await expectSearched('voronoi', { metric }, { width: 72 }, flat, [...OUTPUTS, 'center'], 3);
    await expectSearched(
      'voronoi-3d',
      { metric, position: { from: 'space.out' } },
      { width: 40, nodes: SLICE.nodes },
      (x, y) => SLICE.at(x, y).map((side) => SCALE * side),
      OUTPUTS,
      2,
    );
  },
);

test.each([
  [[722.02, 115.8], 'euclidean', 'second'],
  [[464.02, 0.3], 'manhattan', 'second'],
])('at %j, the %s %s needs a site two squares away', async (point, metric, output) => {
  const expected = outputsAt(point, metric, 3)[output];
  expect(Math.abs(outputsAt(point, metric, 1)[output] - expected)).toBeGreaterThan(0.01);
  const picture = await fieldOf('voronoi', { point, metric, scale: 1 }, { output, width: 1 });
  expectField(picture, () => expected);
});
