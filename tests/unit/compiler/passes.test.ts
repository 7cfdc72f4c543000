import { describe, expect, test } from 'vitest';
import { templates } from '../../../src/library/templates.ts';
import { from, graph, node, planOf } from '../../support/graphs.ts';

const sources = (plan) => plan.passes.map(({ fragment }) => fragment.source);
const count = (text, part) => text.split(part).length - 1;

function chain(length, type, port, inputs = {}) {
  const nodes = { n0: node('value-noise') };
  for (let i = 1; i <= length; i++)
    nodes[`n${i}`] = node(type, { ...inputs, [port]: from(`n${i - 1}`) });
  return nodes;
}

describe('fusion and cuts', () => {
  test('ten chained colour nodes make one pass', () => {
    const plan = planOf(graph(chain(10, 'blend', 'base', { mode: 'hard-light' })));
    expect(plan.passes).toHaveLength(1);
    expect(plan.targets).toEqual([]);
  });

  test('a warp costs no pass', () => {
    expect(planOf(graph(chain(3, 'pixelate', 'source'))).passes).toHaveLength(1);
  });

  test('a texture read cuts, and the plan says why', () => {
    const plan = planOf(
      graph({
        noise: node('fbm'),
        soft: node('kawase-round', { source: from('noise') }, { label: 'Soft' }),
      }),
    );
    expect(plan.passes.map(({ id, reason }) => [id, reason])).toEqual([
      ['noise', 'Soft reads it as a texture'],
      ['result', 'it is shown'],
    ]);
  });

  test.each([false, true])('the ocean is marched in one place (live: %s)', (live) => {
    const plan = planOf(templates.get('risograph-ocean'), { live });
    expect(count(sources(plan).join(''), 'for (int stride')).toBe(1);
  });

  test('every other reader on the screen takes a value from its target', () => {
    const plan = planOf(
      graph({
        noise: node('value-noise'),
        soft: node('kawase-round', { source: from('noise') }),
        blocks: node('pixelate', { source: from('noise') }),
        sum: node('add', { a: from('soft'), b: from('blocks') }),
        all: node('add', { a: from('sum'), b: from('noise') }),
      }),
    );
    expect(sources(plan).map((source) => source.includes('valueNoise'))).toEqual([true, false]);
  });

  test('a raymarcher computes its height field, even where that is also in a target', () => {
    const plan = planOf(
      graph({
        noise: node('fbm'),
        soft: node('kawase-round', { source: from('noise') }),
        land: node('raymarch-height', { height: from('noise') }),
        sum: node('add', { a: from('soft'), b: from('land.height') }),
      }),
    );
    expect(sources(plan).at(-1)).toMatch(/^float noiseAt\w*\(vec3 position\)/m);
  });

  test('costly work that two passes need is drawn once, and cheap work is repeated', () => {
    const twoBranches = (type) =>
      graph({
        shared: node(type),
        half: node('multiply', { a: from('shared'), b: 0.5 }),
        soft: node('kawase-round', { source: from('half') }),
        sum: node('add', { a: from('soft'), b: from('shared') }),
      });
    expect(planOf(twoBranches('fbm')).passes.map(({ id }) => id)).toEqual([
      'shared',
      'half',
      'result',
    ]);
    expect(planOf(twoBranches('value-noise')).passes.map(({ id }) => id)).toEqual([
      'half',
      'result',
    ]);
  });

  test('equal subgraphs are computed once', () => {
    const plan = planOf(
      graph({
        one: node('value-noise', { scale: 3 }),
        two: node('value-noise', { scale: 3 }),
        light: node('kawase-blur', { source: from('one'), kernels: [0, 1] }),
        heavy: node('kawase-blur', { source: from('two'), kernels: [0, 1, 2] }),
        sum: node('add', { a: from('light'), b: from('heavy') }),
      }),
    );
    expect(plan.passes).toHaveLength(4);
  });

  test('dead nodes leave no trace', () => {
    const live = { noise: node('value-noise') };
    const dead = {
      soft: node('kawase-blur', { source: from('noise') }),
      past: node('trail', { source: from('soft') }),
    };
    expect(planOf(graph({ ...live, ...dead }, 'noise'))).toEqual(planOf(graph(live)));
  });

  test('a chain of any length shares two targets, and no pass reads its own', () => {
    const plan = planOf(graph(chain(12, 'kawase-round', 'source')));
    expect(plan.targets).toHaveLength(2);
    for (const { target, uniforms } of plan.passes) {
      expect(Object.values(uniforms).map((binding) => binding.target)).not.toContain(target);
    }
  });

  test('a history is named after its node', () => {
    const plan = planOf(
      graph({
        past: node('previous-frame', { source: from('sum') }),
        sum: node('add', { a: from('past'), b: 0.1 }),
      }),
    );
    expect(plan.targets).toEqual([
      { id: 'history:past', format: 'rgba32f', scale: 1, history: true },
    ]);
  });
});

describe('long graphs', () => {
  test.each([
    ['add', 'a'],
    ['pixelate', 'source'],
    ['kawase-round', 'source'],
    ['previous-frame', 'source'],
    ['reroute', 'value'],
  ])('15,000 %s nodes in a row overflow no stack', (type, port) => {
    expect(
      planOf(graph(chain(15_000, type, port)), { live: true }).passes.at(-1).target,
    ).toBeNull();
  });

  test('code grows with the graph, though the paths through it double at each step', () => {
    const nodes = { n0: node('value-noise') };
    for (let i = 1; i <= 200; i++) {
      nodes[`p${i}`] = node('pixelate', { source: from(`n${i - 1}`) });
      nodes[`n${i}`] = node('add', { a: from(`p${i}`), b: from(`n${i - 1}`) });
    }
    expect(sources(planOf(graph(nodes))).join('').length).toBeLessThan(400 * 1000);
  });
});

describe('editing', () => {
  test('numbers and colours change no source, even as they become equal', () => {
    const withValues = (scale, top) =>
      graph({
        one: node('value-noise', { scale: 3 }),
        two: node('value-noise', scale === undefined ? {} : { scale }),
        sum: node('add', { a: from('one'), b: from('two') }),
        tinted: node('blend', { base: from('sum'), top }),
      });
    const [first, ...others] = [
      withValues(undefined, '#000000'),
      withValues(3, '#ff000080'),
      withValues(0, '#ffffff'),
    ].map((doc) => sources(planOf(doc, { live: true })));
    for (const other of others) expect(other).toEqual(first);
  });

  test('an export bakes all but the parameters', () => {
    const doc = graph(
      {
        noise: node('value-noise', { scale: { parameter: 'zoom' } }),
        half: node('multiply', { a: from('noise'), b: 0.25 }),
      },
      'half',
      {
        parameters: { zoom: { type: 'float', value: 5 } },
      },
    );
    const { passes, parameters } = planOf(doc);
    expect(Object.keys(passes[0].uniforms)).toEqual(['uResolution', 'uZoom']);
    expect(passes[0].fragment.source).toContain('noise * 0.25');
    expect(parameters).toMatchObject([{ name: 'zoom', uniform: 'uZoom', value: 5 }]);
  });
});

describe('facts cross passes', () => {
  const blurred = (source, rest) =>
    planOf(
      graph(
        { source, soft: node('kawase-blur', { source: from('source'), kernels: [0, 1, 1] }) },
        'soft',
        rest,
      ),
    );

  test('an opaque, finite picture is neither weighted by alpha nor cleaned again', () => {
    expect(
      sources(blurred(node('test-card')))
        .slice(1)
        .join(''),
    ).not.toMatch(/premultiply|finite\(k/);
  });

  test('a parameter is taken to be anything, whatever its slider', () => {
    const parameters = { level: { type: 'float', value: 0.5, min: 0, max: 1 } };
    const plan = planOf(
      graph({ held: node('clamp', { value: { parameter: 'level' } }) }, 'held', { parameters }),
      { raw: true },
    );
    expect(sources(plan).join('')).toMatch(/uLevel, 0\.0/);
  });

  test('one number that is read at its own pixel is stored in one channel', () => {
    const formats = (type) =>
      planOf(
        graph({ noise: node('value-noise'), read: node(type, { source: from('noise') }) }),
      ).targets.map(({ format }) => format);
    expect([formats('cache'), formats('kawase-round')]).toEqual([['r32f'], ['rgba32f']]);
  });

  test('a target that nothing needs in the end is not drawn', () => {
    const nodes = { soft: node('kawase-round'), none: node('multiply', { a: from('soft'), b: 0 }) };
    expect(planOf(graph(nodes)).passes).toHaveLength(1);
  });

  test('only a mesh that is opaque for certain is drawn without blending', () => {
    const isOpaque = (inputs) =>
      planOf(graph({ draw: node('draw-mesh', inputs) })).passes[1].draw.opaque;
    const color = '#f00';
    expect(isOpaque({ color })).toBe(true);
    // The last shows its vertex colours, which may be translucent.
    for (const inputs of [{ color, opacity: 0.5 }, { color, blend: 'add' }, {}])
      expect(isOpaque(inputs)).toBeUndefined();
  });
});

test('an edit is optimised anew only in the passes that it changes', () => {
  const plan = (type) =>
    planOf(
      graph({
        noise: node('fbm'),
        soft: node('kawase-round', { source: from('noise') }),
        last: node(type, { a: from('soft') }),
      }),
      { live: true },
    );
  const [before, after] = [plan('add'), plan('multiply')];
  expect(after.passes.map(({ fragment }, at) => fragment === before.passes[at].fragment)).toEqual([
    true,
    false,
  ]);
});
