/** The graphs as they were released, so that changing a template gains nothing here. */
import { plainOcean } from '../peers/plain-ocean.ts';
import { OURS, RELEASE } from './builds.ts';
import { drawerOf, HEIGHT, meanDifference, race, sharedRenderer, WIDTH } from './frames.ts';

const FIXTURES = import.meta.glob('../../fixtures/format-1/*.tidewire.json', {
  eager: true,
  import: 'default',
});

async function bothBuilds(renderer, name, options) {
  const doc = FIXTURES[`../../fixtures/format-1/${name}.tidewire.json`];
  return {
    ours: await drawerOf(OURS, renderer, doc, options),
    release: await drawerOf(RELEASE, renderer, doc, options),
  };
}

const likeness = (difference) => `the pictures differ by a mean of ${difference.toFixed(2)} / 255`;

export async function template({ name, live = false, target, ...options }) {
  const renderer = sharedRenderer();
  const drawers = await bothBuilds(renderer, name, { live });
  const difference = meanDifference(renderer, drawers.ours, drawers.release);
  const { times, notes } = await race(renderer, drawers, options);
  return {
    title: `${name} ${live ? 'in the editor' : 'as exported'}, against the release`,
    ours: times.ours,
    peer: times.release,
    target,
    difference,
    notes: [...notes, likeness(difference)],
  };
}

export async function ocean(options) {
  const renderer = sharedRenderer();
  const drawers = {
    ...(await bothBuilds(renderer, 'risograph-ocean')),
    'hand-written': plainOcean(renderer, WIDTH, HEIGHT),
  };
  const rows = Object.entries({ release: 0.6, 'hand-written': 0.5 }).map(([peer, target]) => ({
    peer,
    target,
    difference: meanDifference(renderer, drawers.ours, drawers[peer]),
  }));
  const { times, notes } = await race(renderer, drawers, options);
  return rows.map((row, index) => ({
    ...row,
    title: `risograph-ocean as exported, against the ${index === 0 ? 'release' : 'hand-written peer'}`,
    brief: row.peer,
    ours: times.ours,
    peer: times[row.peer],
    notes: [...(index === 0 ? notes : []), likeness(row.difference)],
  }));
}
