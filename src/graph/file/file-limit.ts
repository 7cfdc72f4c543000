import type { GraphDocument } from '../document.ts';

const MEGABYTE = 2 ** 20;
export const MAX_FILE_BYTES = 100 * MEGABYTE;
export const FILE_LIMIT = `${MAX_FILE_BYTES / MEGABYTE} MB`;
export const TOO_LARGE = `It is over ${FILE_LIMIT}, the most that Tidewire reads.`;

/** What assets may take as base64. The rest is for nodes, so that what is saved opens again. */
const MAX_ASSET_LENGTH = MAX_FILE_BYTES - 4 * MEGABYTE;
export const MAX_ASSET_BYTES = (MAX_ASSET_LENGTH * 3) / 4;
export const ASSETS_TOO_LARGE = `A graph holds up to ${MAX_ASSET_BYTES / MEGABYTE} MB of pictures, videos and models, which keeps its file under ${FILE_LIMIT}.`;

function assetLength({ assets = {} }: GraphDocument): number {
  return Object.values(assets).reduce((sum, { data }) => sum + data.length, 0);
}

/** A graph that is over the limit already may still be edited, and made smaller. */
export function outgrowsFile(before: GraphDocument, after: GraphDocument): boolean {
  return assetLength(after) > Math.max(MAX_ASSET_LENGTH, assetLength(before));
}
