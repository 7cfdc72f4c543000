import { color, compound, defineNode, float, wire } from '../../src/definition/index.ts';

export default defineNode({
  id: 'cartoon-water',
  title: 'Cartoon Water',
  help: 'Flat colours, a web of lines and foam at the shore, as one material. Open it to see how.',
  keywords: ['toon water', 'stylised', 'sea', 'shading', 'material'],
  inputs: {
    shallow: color('#1fd4e8a0'),
    deep: color('#0a7fe0'),
    depth: float(2, 0.1, 10, { help: 'The thickness at which it has the deep colour.' }),
    lines: float(0.1, 0, 1),
    tiles: float(0.25, 0.05, 4, { help: 'Repeats of the lines in each unit.' }),
    foam: color('#ffffff'),
    foamWidth: float(0.3, 0, 3),
  },
  outputs: { out: { type: 'color' } },
  needsMesh: true,
  graph: () =>
    compound(
      {
        water: { type: 'water-thickness' },
        deepness: {
          type: 'smoothstep',
          inputs: { value: wire('water.thickness'), to: wire('in.depth') },
        },
        body: {
          type: 'mix',
          inputs: { a: wire('in.shallow'), b: wire('in.deep'), amount: wire('deepness.out') },
        },
        lines: {
          type: 'water-lines',
          inputs: { tiles: wire('in.tiles'), strength: wire('in.lines') },
        },
        lined: { type: 'add', inputs: { a: wire('body.out'), b: wire('lines.out') } },
        surf: {
          type: 'depth-foam',
          inputs: {
            thickness: wire('water.thickness'),
            width: wire('in.foamWidth'),
            strength: 1,
            style: 'textured',
          },
        },
        foamed: {
          type: 'mix',
          inputs: { a: wire('lined.out'), b: wire('in.foam'), amount: wire('surf.out') },
        },
      },
      { out: wire('foamed.out') },
    ),
});
