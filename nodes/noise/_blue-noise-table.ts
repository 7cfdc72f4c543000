import { toBase64 } from '../../src/definition/index.ts';
import type { Emitter, TextureSource } from '../../src/definition/index.ts';
import { voidAndCluster } from './_void-and-cluster.ts';

const SIDE = 32;
let table: TextureSource | undefined;

/** Red holds the top eight bits of each rank, and green the last two. */
function createTable(): TextureSource {
  const texels = Uint8Array.from(
    voidAndCluster(SIDE).flatMap((rank) => [rank >> 2, (rank & 3) << 6, 0, 255]),
  );
  return {
    kind: 'data',
    width: SIDE,
    height: SIDE,
    texels: toBase64(texels),
    filter: 'nearest',
    wrap: 'repeat',
  };
}

/** A threshold in 0–1 for a vec2 of whole numbers. */
export function blueNoiseAt(cell: string, g: Emitter): string {
  table ??= createTable();
  return `blueNoise(${g.texture('blue noise', table).sampler}, ${cell})`;
}
