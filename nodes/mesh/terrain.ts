import {
  choice,
  defineNode,
  field,
  float,
  glslFloat,
  integer,
  value,
} from '../../src/definition/index.ts';
import { FOCUS, MESH_OUTPUT, shape } from './_shape.ts';

export default defineNode({
  id: 'terrain',
  title: 'Terrain',
  help: 'Ground whose height is any field.',
  keywords: ['landscape', 'height map', 'heightfield', 'hills', 'island', 'mesh'],
  inputs: {
    height: field(
      'float',
      { node: 'fbm', inputs: { scale: 1, drift: 0 } },
      { offScreen: true, taps: 5, min: -2, max: 2 },
    ),
    amplitude: float(1, 0, 10, { help: 'Multiplies the height.' }),
    size: value('vec2', [4, 4], { min: 0.1, max: 100 }),
    segments: integer(128, 1, 512, { help: 'Cells along each side.' }),
    focus: FOCUS,
    coordinates: choice(['ground', 'uv'], 'ground', {
      help: 'Reads the height in world units, or stretches its uv square over the terrain, as an image needs.',
    }),
  },
  outputs: MESH_OUTPUT,
  mesh: ({ segments, focus }) => shape('plane', { segments, focus }, 'ground'),
  glsl: ({ height, amplitude, size, segments, focus, coordinates }, g) => {
    const heightAt = (uv: string): string =>
      height.at({
        position: `groundToWorld(${coordinates === 'uv' ? uv : `(${uv} - 0.5) * ${size}`}, 0.0)`,
      });
    // About half a cell, which grows away from the middle where there is a focus.
    const growth =
      focus > 0 ? ` * (${glslFloat(1 - focus)} + ${glslFloat(7 * focus)} * length(aUv - 0.5))` : '';
    g.code(`
      vec2 $cell = vec2(${glslFloat(0.5 / segments)}${growth}, 0.0);
      vec2 $rise = ${amplitude} / (2.0 * $cell.x) * vec2(
        ${heightAt('aUv + $cell')} - ${heightAt('aUv - $cell')},
        ${heightAt('aUv + $cell.yx')} - ${heightAt('aUv - $cell.yx')});
      vec3 $alongU = vec3(${size}.x, $rise.x, 0.0);
      vec3 $alongV = vec3(0.0, $rise.y, -${size}.y);
      vec3 $place = groundToWorld((aUv - 0.5) * ${size}, ${amplitude} * ${heightAt('aUv')});`);
    return 'Vertex($place, safeNormalize(cross($alongU, $alongV)), $alongU, $alongV, vec3(0.0))';
  },
});
