import { produce } from 'immer';
import { expect, test } from 'vitest';
import { dolly, orbit, pan } from '../../../src/editor/viewport/camera-pose.ts';
import { findRig, setPose } from '../../../src/editor/viewport/camera-rig.ts';
import { groupNodes } from '../../../src/graph/editing/grouping.ts';
import { library } from '../../../src/library/library.ts';
import { from, graph, node, planOf } from '../../support/graphs.ts';

const POSE = { position: [0, 0, 4], target: [0, 0, 0] };
const near = (...values) => values.map((value) => expect.closeTo(value, 5));
const rigOf = (doc) => findRig(doc, library, planOf(doc, { live: true }));
const seenThrough = (inputs, rest) =>
  graph(
    {
      eye: node('camera', inputs),
      stage: node('scene', { camera: from('eye') }),
      draw: node('draw-mesh', { scene: from('stage') }),
    },
    'draw',
    rest,
  );

test('an orbit keeps its distance and stops short of the pole', () => {
  expect(orbit(POSE, 0.5, 0).position).toEqual(near(-4, 0, 0));
  expect(orbit(POSE, 0, 3).position).toEqual(near(0, 4 * Math.cos(0.02), 4 * Math.sin(0.02)));
  expect(dolly(POSE, 0.25).position).toEqual(near(0, 0, 1));
});

test('a pan of one picture height moves by what the camera sees, along its own axes', () => {
  expect(pan(POSE, 1, 0.5, 90, 0).target).toEqual(near(-8, 4, 0));
  // After a quarter circle it looks along −x, and its right is −z.
  expect(pan(POSE, 1, 0, 90, 90).target).toEqual(near(0, 0, 8));
});

test('a pose goes into the parameter that gives the position', () => {
  const doc = seenThrough(
    { position: { parameter: 'p' } },
    { parameters: { p: { type: 'vec3', value: [1, 2, 3] } } },
  );
  const rig = rigOf(doc);
  expect(rig.pose.position).toEqual([1, 2, 3]);
  const saved = produce(doc, (draft) => void setPose(draft, library, rig, POSE));
  expect(saved.parameters.p.value).toEqual([0, 0, 4]);
  expect(saved.nodes.eye.inputs.position).toEqual({ parameter: 'p' });
});

test('a camera that wires move, or that the picture does not use, has no rig', () => {
  const wired = seenThrough({ position: from('time') });
  wired.nodes.time = node('time');
  expect(rigOf(wired)).toBeUndefined();
  expect(rigOf(graph({ eye: node('camera'), flat: node('uv') }))).toBeUndefined();
});

const grouped = (doc, ids, name) =>
  produce(doc, (draft) => void groupNodes(draft, draft, ids, { name }));
const posed = (doc) => produce(doc, (draft) => void setPose(draft, library, rigOf(doc), POSE));

test('a camera two subgraphs down takes a pose', () => {
  const inner = grouped(seenThrough({ position: [1, 2, 3], fov: 20 }), ['eye'], 'inner');
  const doc = grouped(inner, ['inner', 'stage'], 'outer');
  expect(rigOf(doc)).toMatchObject({ pose: { position: [1, 2, 3] }, fov: 20 });
  expect(posed(doc).subgraphs.inner.nodes.eye.inputs).toEqual({ ...POSE, fov: 20 });
});

test("a position that comes in through a port is the instance's, unless it is computed", () => {
  const wired = seenThrough({ position: from('time') });
  wired.nodes.time = node('time');
  const computed = grouped(wired, ['eye'], 'rig');
  expect(rigOf(computed)).toBeUndefined();

  const doc = produce(computed, ({ nodes }) => void (nodes.rig.inputs.position = [1, 2, 3]));
  expect(rigOf(doc).pose.position).toEqual([1, 2, 3]);
  const { nodes, subgraphs } = posed(doc);
  expect(nodes.rig.inputs.position).toEqual(POSE.position);
  expect(subgraphs.rig.nodes.eye.inputs.position).toEqual(from('in.position'));
});

test('a default camera in a subgraph gets its node there', () => {
  const saved = posed(grouped(graph({ draw: node('draw-mesh') }), ['draw'], 'stage'));
  expect(saved.subgraphs.stage.nodes.camera.inputs).toEqual(POSE);
  expect(rigOf(saved).pose).toEqual(POSE);
});
