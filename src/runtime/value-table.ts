import { DataTexture, FloatType, RGBAFormat } from 'three';
import { VALUE_TABLE_WIDTH } from '../plan/plan.ts';
import type { Binding, Tuning } from '../plan/plan.ts';

export function createValueTable(values: readonly number[]): DataTexture {
  const height = Math.ceil(values.length / 4 / VALUE_TABLE_WIDTH);
  const texels = new Float32Array(VALUE_TABLE_WIDTH * height * 4);
  texels.set(values);
  const texture = new DataTexture(texels, VALUE_TABLE_WIDTH, height, RGBAFormat, FloatType);
  texture.needsUpdate = true;
  return texture;
}

export function tuneValueTable(
  table: DataTexture,
  { values, origins }: Extract<Binding, { kind: 'value-table' }>,
  tuning: Tuning | undefined,
): void {
  const texels = table.image.data as Float32Array;
  texels.set(values);
  origins.forEach((origin, index) => {
    const value = tuning?.inputs.get(origin);
    if (value !== undefined) texels.set([value].flat(), index * 4);
  });
  table.needsUpdate = true;
}
