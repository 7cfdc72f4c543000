/** `tidewire/player`. */
export type { Plan } from '../plan/plan.ts';
export { play } from '../standalone/playback.ts';
export type { Playback } from '../standalone/playback.ts';
