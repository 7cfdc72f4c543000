import { describe, expect, test } from 'vitest';
import { templates } from '../../../src/library/templates.ts';
import { awkwardNames, exportOf, HOSTILE_TEXT } from '../../support/exports.ts';
import { glslangErrors } from '../../support/glslang.ts';
import { from, graph, node } from '../../support/graphs.ts';

/** Lettering needs a browser, and the shaders do not depend on it. */
const withBlankTextures = async (plan) => {
  const blank = { kind: 'data', width: 1, height: 1, texels: 'AAAAAA==' };
  return {
    ...plan,
    textures: Object.fromEntries(Object.keys(plan.textures).map((id) => [id, blank])),
  };
};

test('every exported shader of every template passes glslangValidator', async () => {
  const shaders = new Map();
  for (const [id, doc] of [...templates, ['awkward', awkwardNames()]]) {
    const { files } = await exportOf(doc, 'glsl', {}, withBlankTextures);
    const { passes } = JSON.parse(files['manifest.json']);
    for (const name of passes.flatMap(({ vertex, fragment }) => [vertex, fragment])) {
      expect(files[name]).toMatch(/^#version 300 es\n/);
      shaders.set(files[name], { name: `${id}.${name}`, content: files[name] });
    }
  }
  expect(shaders.size).toBeGreaterThan(templates.size);
  expect(glslangErrors([...shaders.values()])).toBe('');
  expect(
    glslangErrors([{ name: 'a.frag', content: '#version 300 es\nvoid main() { x; }' }]),
  ).toMatch(/undeclared/);
});

test("users' text reaches no file name, and stays whole in the manifest and in ISF", async () => {
  const [glsl, isf, three] = await Promise.all(
    ['glsl', 'isf', 'three'].map((id) => exportOf(awkwardNames(), id)),
  );
  for (const name of Object.keys({ ...glsl.files, ...isf.files, ...three.files }))
    expect(name).toMatch(/^\w[\w.-]*$/);
  expect(JSON.parse(glsl.files['manifest.json']).name).toBe(HOSTILE_TEXT);
  const [shader] = Object.values(isf.files);
  const { DESCRIPTION, INPUTS } = JSON.parse(shader.slice(2, shader.indexOf('*/')));
  expect([DESCRIPTION, INPUTS[0].LABEL]).toEqual([HOSTILE_TEXT, HOSTILE_TEXT]);
});

test('uniform names are recognisable, and survive unrelated edits', async () => {
  const uniformsOf = async (doc) => {
    const { parameters } = JSON.parse((await exportOf(doc, 'glsl')).files['manifest.json']);
    return new Map(parameters.map(({ name, uniform }) => [name, uniform]));
  };
  const doc = awkwardNames();
  const before = await uniformsOf(doc);
  expect(
    ['Wave height', 'float', 'gl_x', '2a', 'é', 'a__b'].map((name) => before.get(name)),
  ).toEqual(['uWaveHeight', 'uFloat', 'uGlX', 'u2a', 'uE', 'uAB']);
  expect(new Set(before.values()).size).toBe(before.size);
  const after = await uniformsOf({
    ...doc,
    parameters: { first: { type: 'float', value: 0 }, ...doc.parameters },
    nodes: { extra: node('time'), ...doc.nodes },
  });
  expect([...after].slice(1)).toEqual([...before]);
});

describe('a refusal names the nodes, and what to use instead', () => {
  const cached = (source, scale = 1) => node('cache', { source: from(source), scale });
  const input = { picture: node('input-picture') };
  test.each([
    ['shadertoy', { sheet: node('draw-mesh') }, /meshes.*"sheet".*three/],
    ['isf', { sheet: node('draw-mesh') }, /meshes.*"sheet".*three/],
    [
      'shadertoy',
      { soft: node('kawase-blur', { kernels: [0, 1, 2, 3, 4] }) },
      /stores 5.*"soft".*fewer/,
    ],
    ['shadertoy', { title: node('text') }, /lettering.*"title".*isf/],
    ['shadertoy', { ...input, big: cached('picture', 2) }, /larger.*"picture".*scale of 1/],
  ])('%s %#', async (format, nodes, message) => {
    await expect(exportOf(graph(nodes), format)).rejects.toThrow(message);
  });
});

test('ISF for old hosts is valid desktop GLSL 1.20, and says when it needs more', async () => {
  const { files, notes } = await exportOf(awkwardNames(), 'isf');
  const [shader] = Object.values(files);
  const types = { float: 'float', point2D: 'vec2', color: 'vec4' };
  const { INPUTS } = JSON.parse(shader.slice(2, shader.indexOf('*/')));
  const uniforms = INPUTS.map(({ TYPE, NAME }) => `uniform ${types[TYPE]} ${NAME};`).join('\n');
  const content = `#version 120\nvarying vec2 isf_FragNormCoord;\n${uniforms}\n${shader}`;
  expect([notes, glslangErrors([{ name: 'old.frag', content }])]).toEqual([[], '']);
  expect((await exportOf(graph({ noise: node('fbm') }), 'isf')).notes).toEqual([
    expect.stringContaining('GLSL 3.30'),
  ]);
});
