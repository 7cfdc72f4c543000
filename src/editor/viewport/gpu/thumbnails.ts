import { isEqual } from '../../../graph/editing/diff.ts';
import { NODE } from '../../../graph/layout/boxes.ts';
import type { Plan } from '../../../plan/plan.ts';
import { Player } from '../../../runtime/player.ts';
import { board } from '../../state/board.svelte.ts';
import { framing } from '../framing.svelte.ts';
import { playback } from '../playback.svelte.ts';
import type { Lens, Size } from './lens.ts';
import { Paced } from './paced.ts';

/** A round of thumbnails should be back from the GPU within this time. */
const ROUND_MS = 25;
/** Compiling stops after this much of a round, and goes on in the next. */
const COMPILE_MS = 6;
const MOST_IN_A_ROUND = 16;
const STILL_UNIFORMS = ['uResolution', 'uPixelRatio'];

function moves({ passes, targets, textures }: Plan): boolean {
  const readsClock = passes.some(({ uniforms }) =>
    Object.entries(uniforms).some(
      ([name, { kind }]) => kind === 'frame' && !STILL_UNIFORMS.includes(name),
    ),
  );
  return (
    readsClock ||
    targets.some(({ history }) => history) ||
    Object.values(textures).some(({ kind }) => kind === 'video' || kind === 'webcam')
  );
}

/** The viewport's shape, as wide as a node or, if it is tall, no higher than a node is wide. */
function thumbnailSize(): Size {
  const { width, height } = framing.picture;
  const density = Math.min(2, 1.5 * devicePixelRatio) * (board.detail === 'controls' ? 1 : 0.5);
  const scale = (NODE.width * density) / Math.max(width, height);
  return [Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale))];
}

export class Thumbnail {
  isVisible = false;
  /** The graph has changed since its plan was made. */
  isStale = true;
  /** The viewport's frame that it shows. */
  drawn = -1;
  private player?: Player;
  private shape = '';
  private moves = false;

  constructor(
    private readonly makePlan: () => Plan | undefined,
    private readonly show: (image: ImageData | undefined) => void,
  ) {
    all.add(this);
  }

  get isBehind(): boolean {
    const isOutOfTune = this.player?.plan && this.player.tuning !== playback.viewer?.player.tuning;
    return !!isOutOfTune || (this.moves && this.drawn !== playback.drawn);
  }

  setVisible(isVisible: boolean): void {
    this.isVisible = isVisible;
    if (isVisible) rounds.request(true);
  }

  invalidate(): void {
    this.isStale = true;
    rounds.request(true);
  }

  /** Says whether there is something new to draw. */
  async update(parent: Player): Promise<boolean> {
    const player = (this.player ??= new Player(parent.renderer, { parent }));
    this.isStale = false;
    const [plan, shape] = [this.makePlan(), String(thumbnailSize())];
    if (plan && this.drawn >= 0 && shape === this.shape && isEqual(plan, player.plan)) return false;
    if (plan) await player.load(plan);
    const isLoaded = !!plan && player.plan === plan;
    [this.shape, this.moves, this.drawn] = [shape, isLoaded && moves(plan), -1];
    if (!isLoaded) {
      player.unload();
      this.show(undefined);
    }
    return isLoaded;
  }

  async draw(lens: Lens): Promise<void> {
    const { player } = this;
    if (!player?.plan) return;
    const size = thumbnailSize();
    this.drawn = playback.drawn;
    player.setSize(...size, size[1] / framing.picture.height);
    // Only a history that the viewport lacks is this player's own, and so moves on here.
    const frame = { ...playback.sameFrame, advance: playback.playing };
    try {
      this.show(await lens.capture(size, (target) => player.render({ ...frame, target })));
    } catch (error) {
      [this.isStale, this.drawn] = [true, -1];
      throw error;
    }
  }

  dispose(): void {
    all.delete(this);
    this.player?.dispose();
  }
}

const all = new Set<Thumbnail>();
let perRound = 2;

/** Those that an edit has changed come first, then those that have waited longest. */
async function drawRound(): Promise<void> {
  const { viewer, lens } = playback;
  // The viewport's own picture comes before any thumbnail.
  if (!viewer || !lens || (playback.drawn === 0 && viewer.player.plan)) return;
  const visible = [...all].filter(({ isVisible }) => isVisible).sort((a, b) => a.drawn - b.drawn);
  const chosen = new Set<Thumbnail>();
  const deadline = performance.now() + COMPILE_MS;
  for (const thumbnail of visible.filter(({ isStale }) => isStale)) {
    if (all.has(thumbnail) && (await thumbnail.update(viewer.player))) chosen.add(thumbnail);
    if (chosen.size >= perRound || performance.now() > deadline) break;
  }
  for (const thumbnail of visible)
    if (chosen.size < perRound && thumbnail.isBehind && !thumbnail.isStale) chosen.add(thumbnail);

  const start = performance.now();
  await Promise.all([...chosen].map((thumbnail) => thumbnail.draw(lens)));
  if (performance.now() - start > ROUND_MS) perRound = Math.ceil(perRound / 2);
  else if (chosen.size === perRound) perRound = Math.min(MOST_IN_A_ROUND, perRound + 1);

  const isUrgent = visible.some(({ isStale }) => isStale);
  if (isUrgent || visible.some(({ isBehind }) => isBehind))
    rounds.request(isUrgent || !playback.playing);
}

const rounds = new Paced(drawRound);

/** Call it after each frame of the viewport. */
export function refreshThumbnails(): void {
  if (all.size > 0) rounds.request();
}
