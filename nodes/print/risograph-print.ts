import { color, compound, defineNode, float, value, wire } from '../../src/definition/index.ts';

export default defineNode({
  id: 'risograph-print',
  title: 'Risograph Print',
  help: 'Any picture as a one-ink print: a soft wash, stipple, an uneven border and paper.',
  keywords: ['riso', 'halftone', 'print', 'stipple', 'poster', 'zine'],
  inputs: {
    source: value('color', { node: 'fbm' }),
    ink: color('#427b8a'),
    paper: color('#f2f0ee'),
    stipple: float(0.3, 0, 1, { help: 'How strongly the dots show.' }),
    sharpness: float(0.7, 0, 1, { help: 'From a heavy blur to a light one.' }),
    spacing: float(1, 1, 8, { step: 1, help: 'The width of a dot in pixels.' }),
    margin: float(16, 0, 100, { help: 'In pixels.' }),
  },
  outputs: { out: { type: 'color' } },
  graph: () =>
    compound(
      {
        'light-blur': {
          type: 'kawase-blur',
          inputs: { source: wire('in.source'), kernels: [0, 1] },
        },
        'heavy-blur': {
          type: 'kawase-blur',
          inputs: { source: wire('in.source'), kernels: [0, 1, 2, 4, 8, 12] },
        },
        wash: {
          type: 'mix',
          inputs: {
            a: wire('heavy-blur.out'),
            b: wire('light-blur.out'),
            amount: wire('in.sharpness'),
          },
        },
        tone: { type: 'poisson-blur', inputs: { source: wire('in.source') } },
        dots: {
          type: 'halftone',
          inputs: {
            source: wire('tone.out'),
            ink: wire('in.ink'),
            roughness: 0.5,
            spacing: wire('in.spacing'),
          },
        },
        border: { type: 'organic-border', inputs: { margin: wire('in.margin') } },
        'dot-strength': {
          type: 'multiply',
          inputs: { a: wire('border.dots'), b: wire('in.stipple') },
        },
        inked: {
          type: 'blend',
          inputs: {
            base: wire('wash.out'),
            top: wire('dots.out'),
            mode: 'hard-light',
            opacity: wire('dot-strength.out'),
          },
        },
        sheet: {
          type: 'blend',
          inputs: { base: wire('in.paper'), top: wire('inked.out'), opacity: wire('border.wash') },
        },
        grain: { type: 'paper' },
        relief: {
          type: 'blend',
          inputs: {
            base: wire('sheet.out'),
            top: wire('grain.out'),
            mode: 'multiply',
            opacity: 0.45,
          },
        },
        print: {
          type: 'blend',
          inputs: { base: wire('relief.out'), top: wire('grain.out'), mode: 'color-burn' },
        },
      },
      { out: wire('print.out') },
    ),
});
