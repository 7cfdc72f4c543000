/** Decoders that few graphs need. An export's player has src/standalone/carried-decoders.ts instead. */
export type AnimationDecoder = typeof import('./animation-decoder.ts');
export type DeepPngDecoder = typeof import('../../assets/deep-png.ts');
export type WebmIndexer = typeof import('../../assets/webm-index.ts');

export const animationDecoder = (): Promise<AnimationDecoder> => import('./animation-decoder.ts');
export const deepPngDecoder = (): Promise<DeepPngDecoder> => import('../../assets/deep-png.ts');
export const webmIndexer = (): Promise<WebmIndexer> => import('../../assets/webm-index.ts');
