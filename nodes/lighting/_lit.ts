import { reads } from '../../src/definition/index.ts';

export const SURFACE_COLOR = reads('meshColor', { label: 'Colour' });

/** What a lighting model takes from the mesh and the scene until it is wired. */
export const LIT_BY = {
  normal: reads('normal'),
  view: reads('view', { advanced: true }),
  sun: reads('sun', { advanced: true }),
  ambient: reads('ambient', { advanced: true }),
};
