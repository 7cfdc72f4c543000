/** Looks for NaN and infinity in what every pass computes, before a target has cleaned it. */
import { FloatType, WebGLRenderTarget } from 'three';
import { expect } from 'vitest';
import { literalDefault } from '../../src/definition/ports.ts';
import { library } from '../../src/library/library.ts';
import { Player } from '../../src/runtime/player.ts';
import { renderer } from './gpu.ts';
import { planOf, showcasesOf } from './graphs.ts';

/** An odd size puts a pixel on the very centre, where angles and directions are undefined. */
const SIZE = 9;

/** It still clamps, so that a large number does not become infinite in a half-float target. */
const KEEPS_FAULTS = `vec4 finite(vec4 value) {
  bvec4 isBad = equal(floatBitsToUint(value) & 0x7f800000u, uvec4(0x7f800000u));
  return mix(clamp(value, -65504.0, 65504.0), value, isBad);
}
`;

function typeOf(port, value) {
  if (port.type !== 'T' && port.type !== 'any') return port.type;
  if (typeof value === 'string') return 'color';
  return typeof value === 'number' ? 'float' : `vec${value.length}`;
}

/** A parameter for each number and colour of a node, so that a new value links no program. */
function slidersOf({ inputs }) {
  return Object.entries(inputs).flatMap(([name, port]) => {
    const value = port.read === 'setting' ? undefined : literalDefault(port);
    return value === undefined ? [] : { name, port, type: typeOf(port, value), value };
  });
}

/** The defaults; each slider at its ends and at zero; and all of them there together. */
function trialsOf(sliders) {
  const at = (number, type) =>
    type === 'float' ? number : Array(type === 'color' ? 4 : Number(type.at(-1))).fill(number);
  const placings = [({ min }) => min, ({ max }) => max, () => 0].flatMap((place) => {
    const moved = sliders
      .filter(({ port }) => place(port) !== undefined)
      .map(({ name, port, type }) => [name, at(place(port), type)]);
    return [...moved.map((one) => [one]), moved];
  });
  const texts = [[], ...placings].map((entries) => JSON.stringify(Object.fromEntries(entries)));
  return [...new Set(texts)].map((text) => JSON.parse(text));
}

function isFinite(target) {
  const gl = renderer.getContext();
  const values = new Float32Array(target.width * target.height * 4).fill(NaN);
  // A multisampled target is read from the copy that it has been resolved to.
  const copy = renderer.properties.get(target).__webglFramebuffer;
  renderer.state.bindFramebuffer(gl.FRAMEBUFFER, copy);
  gl.readPixels(0, 0, target.width, target.height, gl.RGBA, gl.FLOAT, values);
  return values.every(Number.isFinite);
}

/** The label of the first pass that gives NaN or infinity, in two frames from a cleared history. */
function faultyPass(player, target) {
  let found;
  const inspect = ({ label }, draw, onto) => {
    draw();
    if (!found && !isFinite(onto)) found = label;
  };
  player.reset();
  const remembers = player.plan.targets.some(({ history }) => history);
  for (const time of remembers ? [1 - 1 / 60, 1] : [1]) player.render({ time, target, inspect });
  return found;
}

/** One line for each output and set of values with which a node gives NaN or infinity. */
export async function nonFiniteValues(definition, settings = {}) {
  const unguarded = {
    nodes: new Map(library.nodes).set(definition.id, definition),
    glsl: new Map(library.glsl).set('finite', KEEPS_FAULTS),
  };
  const sliders = slidersOf(definition);
  const faults = [];
  const player = new Player(renderer);
  const target = new WebGLRenderTarget(SIZE, SIZE, { depthBuffer: false, type: FloatType });
  player.setSize(SIZE, SIZE);
  try {
    for (const { output, doc } of showcasesOf(definition)) {
      doc.parameters = {};
      doc.nodes.subject.inputs = { ...settings };
      for (const { name, type, value } of sliders) {
        doc.parameters[name] = { type, value };
        doc.nodes.subject.inputs[name] = { parameter: name };
      }
      const plan = planOf(doc, { live: true, raw: true }, unguarded);
      expect(await player.load(plan)).toEqual([]);
      await player.prepare(1);
      for (const trial of trialsOf(sliders)) {
        for (const { name, value } of plan.parameters)
          player.setParameter(name, trial[name] ?? value);
        const pass = faultyPass(player, target);
        if (pass) faults.push(`${output} with ${JSON.stringify(trial)}, in "${pass}"`);
      }
    }
  } finally {
    player.dispose();
    target.dispose();
  }
  return faults;
}
