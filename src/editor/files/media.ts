import type { AssetKind } from '../../definition/ports.ts';
import { buildGeometry } from '../../geometry/build-geometry.ts';
import type { Asset, Point } from '../../graph/document.ts';
import { ASSETS_TOO_LARGE, MAX_ASSET_BYTES } from '../../graph/file/file-limit.ts';
import { identifyUse, remarksOn } from '../../assets/file-facts.ts';
import { dataUrl, isAnimation } from '../../assets/media-file.ts';
import { openAnimation } from '../../runtime/media/animation.ts';
import { decodeImage } from '../../runtime/media/image.ts';
import { closeVideo, openVideo } from '../../runtime/media/video-element.ts';
import { notices } from '../ui/notices.svelte.ts';

/** Decodes an image or a video. Rejects with the cause if it cannot. */
export async function sizeOfPicture(kind: 'image' | 'video', asset: Asset): Promise<Point> {
  if (kind === 'image') return (await decodeImage({ ...asset, content: 'color' })).size;
  if (isAnimation(asset)) return (await openAnimation(asset)).size;
  const video = await openVideo(asset);
  const size = [video.videoWidth, video.videoHeight] as const;
  closeVideo(video);
  return size;
}

/** Rejects, naming the file and the cause, unless it really decodes. So a bad one changes nothing. */
export async function readMedia(
  file: File,
  kinds: readonly AssetKind[],
): Promise<{ kind: AssetKind; asset: Asset }> {
  const name = JSON.stringify(file.name);
  if (file.size > MAX_ASSET_BYTES) throw new Error(`${name} is too large. ${ASSETS_TOO_LARGE}`);
  const buffer = await file.arrayBuffer().catch((cause) => {
    throw new Error(`${name} could not be read. It may be a folder, or have been moved.`, {
      cause,
    });
  });
  const bytes = new Uint8Array(buffer);
  const { kind, mime } = identifyUse(file.name, bytes, kinds);
  const asset = { name: file.name, data: dataUrl(mime, bytes) };
  await (kind === 'model'
    ? buildGeometry({ kind: 'glb', fit: false, ...asset })
    : sizeOfPicture(kind, asset));
  for (const { message } of remarksOn({ kind: kind === 'model' ? 'glb' : kind, ...asset }))
    notices.info(message);
  return { kind, asset };
}
