import { bytesOfFile, identifyMedia } from '../../assets/media-file.ts';
import { scalingNotice, within } from '../../assets/picture-size.ts';
import type { MediaFile, VideoTexture } from '../../plan/plan.ts';
import type { Flipbook } from './animation-decoder.ts';
import { clipTime } from './clip-time.ts';
import { animationDecoder } from './decoders.ts';
import { frameTexture } from './frame-texture.ts';
import type { LoadedTexture, TextureHost } from './texture.ts';

export async function openAnimation(file: MediaFile): Promise<Flipbook> {
  const bytes = bytesOfFile(file);
  const { Flipbook } = await animationDecoder();
  const book = new Flipbook(file.name, bytes, identifyMedia(file.name, bytes, ['image']));
  await book.show(0);
  return book;
}

/** An animated picture as a video. */
export async function loadAnimation(
  source: VideoTexture,
  host: TextureHost,
): Promise<LoadedTexture> {
  const book = await openAnimation(source);
  await book.keepAll();
  const { loaded, paint } = frameTexture(within(book.size, host.maxSize), source, true);
  let [wanted, painted] = [0, -1];
  let turning: Promise<void> | undefined;

  const present = (index: number): void => {
    paint(book.canvas);
    painted = index;
  };
  const turnUntilThere = async (): Promise<void> => {
    while (painted !== wanted) {
      const index = wanted;
      await book.show(index);
      present(index);
      host.onChange();
    }
  };
  const goTo = (time: number): Promise<void> | undefined => {
    wanted = book.frameAt(clipTime(source, time, book.duration));
    if (turning || wanted === painted) return turning;
    if (book.showKept(wanted)) return void present(wanted);
    return (turning = turnUntilThere().finally(() => (turning = undefined)));
  };

  await goTo(0);
  return {
    ...loaded,
    notice: scalingNotice(source.name, book.size, loaded.size),
    // While playing, the frame before a damaged one stays up. A render reports it.
    follow: (time) => void goTo(time)?.catch(() => undefined),
    seek: async (time) => goTo(time),
  };
}
