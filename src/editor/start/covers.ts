/** Pictures for the gallery. What has none in docs/ is drawn on the viewport's context. */
import { compile } from '../../compiler/compile.ts';
import type { GraphDocument } from '../../graph/document.ts';
import { library } from '../../library/library.ts';
import { USUAL_SIZE } from '../../record/shot.ts';
import { Player } from '../../runtime/player.ts';
import { hold } from '../safety/hold.svelte.ts';
import { playback } from '../viewport/playback.svelte.ts';

const GALLERY = import.meta.glob<string>('../../../docs/images/gallery/*.webp', {
  eager: true,
  query: '?url&no-inline',
  import: 'default',
});
const SIDE = 400;
const SECONDS = 2;

export function galleryPicture(id: string): string | undefined {
  return GALLERY[`../../../docs/images/gallery/${id}.webp`];
}

async function draw(doc: GraphDocument): Promise<ImageData | undefined> {
  const { lens } = playback;
  // Live, so that a graph like the open one needs no new program.
  const { plan } = compile(doc, library, { live: true });
  if (!lens || !plan) return undefined;
  const player = new Player(lens.renderer);
  try {
    await player.load(plan);
    if (!player.plan) return undefined;
    const [width, height] = doc.size ?? USUAL_SIZE;
    const scale = SIDE / Math.max(width, height);
    const size = [Math.ceil(width * scale), Math.ceil(height * scale)] as const;
    player.setSize(...size, scale);
    await player.prepare(SECONDS);
    return await lens.capture(size, (target) => player.render({ time: SECONDS, target }));
  } finally {
    player.dispose();
  }
}

const covers = new Map<string, { version: number; image: ImageData | undefined }>();
let queue: Promise<unknown> = Promise.resolve();

/** One at a time, and only if it is still wanted when its turn comes. */
export function coverOf(
  key: string,
  version: number,
  doc: GraphDocument,
  signal: AbortSignal,
): Promise<ImageData | undefined> {
  const known = covers.get(key);
  if (known?.version === version) return Promise.resolve(known.image);
  const cover = queue.then(async () => {
    if (signal.aborted || hold.reason) return undefined;
    // A card without a picture still opens its graph, which then says what is wrong.
    const image = await draw(doc).catch(() => undefined);
    covers.set(key, { version, image });
    return image;
  });
  queue = cover;
  return cover;
}
