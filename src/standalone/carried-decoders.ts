/** Takes the place of src/runtime/media/decoders.ts. An export declares those that its files need. */
import type { AnimationDecoder, DeepPngDecoder, WebmIndexer } from '../runtime/media/decoders.ts';

declare const tidewireAnimation: AnimationDecoder;
declare const tidewireDeepPng: DeepPngDecoder;
declare const tidewireWebmIndex: WebmIndexer;

export const animationDecoder = async (): Promise<AnimationDecoder> => tidewireAnimation;
export const deepPngDecoder = async (): Promise<DeepPngDecoder> => tidewireDeepPng;
export const webmIndexer = async (): Promise<WebmIndexer> => tidewireWebmIndex;
