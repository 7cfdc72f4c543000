import { color, compound, defineNode, float, wire } from '../../src/definition/index.ts';
import type { GraphNode } from '../../src/definition/index.ts';
import { colorOut, source } from '../color/_shared.ts';

/** The usual angles: the three dark inks lie 30° apart, which keeps their moiré fine. */
const PLATES = [
  { name: 'yellow', angle: 0, ink: '#fff200' },
  { name: 'cyan', angle: 15, ink: '#00aeef' },
  { name: 'magenta', angle: 75, ink: '#ec008c' },
  { name: 'key', angle: 45, ink: '#231f20' },
];

function plateNodes(): [string, GraphNode][] {
  return PLATES.flatMap(({ name, angle, ink }, index) => {
    const paper = wire(index === 0 ? 'in.paper' : `${PLATES[index - 1]?.name}-ink.out`);
    return Object.entries<GraphNode>({
      [`${name}-tone`]: { type: 'subtract', inputs: { a: 1, b: wire(`inks.${name}`) } },
      [`${name}-angle`]: { type: 'add', inputs: { a: wire('in.angle'), b: angle } },
      [`${name}-dots`]: {
        type: 'dot-screen',
        inputs: {
          tone: wire(`${name}-tone.out`),
          spacing: wire('in.spacing'),
          angle: wire(`${name}-angle.out`),
        },
      },
      [`${name}-ink`]: {
        type: 'overprint',
        inputs: { paper, plate: wire(`${name}-dots.out`), ink },
      },
    });
  });
}

export default defineNode({
  id: 'cmyk-screen',
  title: 'CMYK Screen',
  help: 'Four-colour printing, with its rosettes of dots.',
  keywords: ['colour halftone', 'color halftone', 'comic', 'magazine', 'offset', 'pop art'],
  inputs: {
    source,
    spacing: float(8, 2, 40, { help: 'In pixels.' }),
    angle: float(0, -90, 90, { help: 'Turns all four screens, in degrees.' }),
    black: float(0.9, 0, 1, { help: 'How much of the grey in a colour is printed with black.' }),
    paper: color('#ffffff'),
  },
  outputs: colorOut,
  graph: () =>
    compound(
      {
        inks: { type: 'to-cmyk', inputs: { source: wire('in.source'), black: wire('in.black') } },
        ...Object.fromEntries(plateNodes()),
        original: { type: 'to-srgb', inputs: { source: wire('in.source') } },
        'cut-out': {
          type: 'set-alpha',
          inputs: { source: wire('key-ink.out'), alpha: wire('original.alpha') },
        },
      },
      { out: wire('cut-out.out') },
    ),
});
