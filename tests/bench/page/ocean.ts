import { templates } from '../../../src/library/templates.ts';
import { plainOcean } from '../peers/plain-ocean.ts';
import { drawerOf, meanDifference, race, rendererOfSize } from './frames.ts';

export async function ocean() {
  const renderer = rendererOfSize(616, 431);
  const doc = templates.get('risograph-ocean');
  const [ours, peer] = [await drawerOf(renderer, doc), plainOcean(renderer, 616, 431)];
  const editing = await drawerOf(renderer, doc, { live: true });
  const { notes, ...times } = await race(renderer, { ours, peer, 'ours while editing': editing });
  const likeness = `the two pictures differ by a mean of ${meanDifference(renderer, ours, peer)} / 255`;
  return {
    title: 'a frame of risograph-ocean at 616×431, against a plain hand-written one',
    target: 0.6,
    ...times,
    notes: [...notes, likeness],
  };
}
