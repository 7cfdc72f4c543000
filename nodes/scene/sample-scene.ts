import { color, compound, defineNode, float, reads, wire } from '../../src/definition/index.ts';
import type { Graph, GraphNode, Input } from '../../src/definition/index.ts';

type Nodes = Record<string, GraphNode>;

interface Prop {
  id: string;
  shape: GraphNode;
  position: [x: number, y: number, z: number];
  placing?: Record<string, Input>;
  color: Input;
  /** The radius of the soft shadow under it. */
  shadow: number;
}

const node = (type: string, inputs: Record<string, Input> = {}): GraphNode => ({ type, inputs });
const out = (id: string) => wire(`${id}.out`);

const PROPS: Prop[] = [
  {
    id: 'knot',
    shape: node('knot', { radius: 1.02, thickness: 0.225, segments: 144 }),
    position: [0, 1.3, 0],
    placing: { rotation: wire('knot-pose.xyz') },
    color: out('knot-paint'),
    shadow: 1.5,
  },
  {
    id: 'ball',
    shape: node('sphere', { radius: 0.55, segments: 48 }),
    position: [1.65, 0.55, 0.55],
    color: '#ffcb2e',
    shadow: 1.05,
  },
  {
    id: 'cone',
    shape: node('cone', { radius: 0.55, height: 1.5, segments: 40, rings: 6 }),
    position: [-1.85, 0.75, 0.1],
    color: '#2fe0c4',
    shadow: 1.1,
  },
  {
    id: 'pearl',
    shape: node('sphere', { radius: 0.3, segments: 32 }),
    position: [-1.05, 0.3, 1.25],
    color: '#ffffff',
    shadow: 0.55,
  },
  {
    id: 'block',
    shape: node('box', { size: [0.7, 0.7, 0.7] }),
    position: [0.55, 0.35, -1.7],
    placing: { rotation: [0, 25, 0] },
    color: '#a583ff',
    shadow: 0.95,
  },
];

/** The camera and the sun go round together, so that it is the table that seems to turn. */
const STUDIO: Nodes = {
  turn: node('multiply', { a: wire('in.time'), b: wire('in.speed') }),
  eye: node('rotate-vector', { value: [0, 2.9, 9], angle: out('turn') }),
  camera: node('camera', { position: out('eye'), target: [0, 1.05, 0], fov: 20, near: 1, far: 20 }),
  azimuth: node('multiply-add', { a: out('turn'), b: Math.PI / 180, c: -0.75 }),
  sun: node('sun', { azimuth: out('azimuth'), elevation: 0.6, color: '#fff6ea', intensity: 1.25 }),
  // The knot keeps facing the camera, and rolls.
  'knot-pose': node('combine', { x: -10, y: out('turn'), z: out('turn') }),
  room: node('sky', {
    zenith: wire('in.backdrop'),
    horizon: wire('in.table'),
    ground: wire('in.table'),
    glow: 2,
  }),
  world: node('scene', {
    camera: out('camera'),
    sun: out('sun'),
    background: '#00000000',
    ambient: '#46425f',
  }),
};

const KNOT_PAINT: Nodes = {
  along: node('linear-gradient'),
  'knot-paint': node('color-ramp', {
    value: out('along'),
    interpolation: 'smooth',
    stops: [
      [0, '#ff5064'],
      [0.35, '#ffa030'],
      [0.7, '#ff7fdc'],
      [1, '#ff5064'],
    ],
  }),
};

/** The table has no edge: it fades into the backdrop. */
const TABLE: Nodes = {
  ground: node('point'),
  'sun-angle': node('add', { a: out('turn'), b: -133 }),
  'sun-side': node('from-angle', { angle: out('sun-angle'), length: 0.2 }),
  'towards-sun': node('add', { a: out('ground'), b: out('sun-side') }),
  'shadow-color': node('multiply', { a: wire('in.table'), b: [0.03, 0.03, 0.07] }),
  pool: node('radial-gradient', { radius: 4.2 }),
  fade: node('smoothstep', { value: out('pool') }),
  top: node('plane', { size: [8.4, 8.4], segments: 1 }),
};

/** Each prop darkens the table with a round patch, which costs far less than a shadow map. */
function shadowOf({ id, position: [x, , z], shadow }: Prop, under: Input): Nodes {
  return {
    [`${id}-near`]: node('radial-gradient', {
      point: out('towards-sun'),
      center: [x, -z],
      radius: shadow,
    }),
    [`${id}-shade`]: node('smoothstep', { value: out(`${id}-near`), to: 0.75 }),
    [`${id}-shadow`]: node('mix', { a: under, b: out('shadow-color'), amount: out(`${id}-shade`) }),
  };
}

function drawing({ id, shape, position, placing, color }: Prop, scene: Input): Nodes {
  return {
    [`${id}-shape`]: shape,
    [`${id}-place`]: node('transform-mesh', { mesh: out(`${id}-shape`), position, ...placing }),
    [`${id}-glaze`]: node('ggx', { color, roughness: 0.33, environment: out('room') }),
    [id]: node('draw-mesh', { scene, mesh: out(`${id}-place`), color: out(`${id}-glaze`) }),
  };
}

function turntable(): Graph {
  const table = { ...TABLE };
  const props = { ...KNOT_PAINT };
  let [cloth, scene] = [wire('in.table'), out('table')];
  for (const prop of PROPS) {
    Object.assign(table, shadowOf(prop, cloth));
    Object.assign(props, drawing(prop, scene));
    [cloth, scene] = [out(`${prop.id}-shadow`), out(prop.id)];
  }
  table.table = node('draw-mesh', {
    scene: out('world'),
    mesh: out('top'),
    color: cloth,
    opacity: out('fade'),
  });
  const backdrop = {
    wall: node('vignette', { source: wire('in.backdrop'), amount: wire('in.vignette'), start: 0 }),
    picture: node('blend', { base: out('wall'), top: scene, space: 'linear' }),
  };
  const frame = (title: string, nodes: Nodes) => ({ title, nodes: Object.keys(nodes) });
  return {
    ...compound({ ...STUDIO, ...table, ...props, ...backdrop }, { out: out('picture') }),
    frames: {
      studio: frame('Camera and light', STUDIO),
      table: frame('Table and shadows', table),
      props: frame('Props', props),
      backdrop: frame('Backdrop', backdrop),
    },
  };
}

export default defineNode({
  id: 'sample-scene',
  title: 'Sample Scene',
  help: 'A turning still life to try effects on. It has strong colours, and tones from black to white.',
  keywords: ['demo', 'test', 'still life', 'placeholder', 'turntable', 'example', '3d'],
  inputs: {
    speed: float(12, -90, 90, { help: 'Degrees a second.' }),
    backdrop: color('#182a82'),
    table: color('#7f93ea'),
    vignette: float(0.9, 0, 1, { help: 'How far the backdrop darkens towards the corners.' }),
    time: reads('time', { advanced: true }),
  },
  outputs: { out: { type: 'color' } },
  graph: turntable,
});
