import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { buildGeometry } from '../../../src/geometry/build-geometry.ts';
import { library } from '../../../src/library/library.ts';
import { planOf, showcasesOf } from '../../support/graphs.ts';

const shapes = [...library.nodes.values()].filter(({ mesh, inputs }) => mesh && !inputs.mesh);

function verticesOf({ attributes }) {
  const read = (name, i) => new Vector3().fromArray(attributes[name].values, i * 3);
  return Array.from({ length: attributes.aUv.values.length / 2 }, (_, i) => ({
    position: read('aPosition', i),
    normal: read('aNormal', i),
    alongU: read('aTangent', i),
    alongV: read('aBitangent', i),
    uv: attributes.aUv.values.slice(i * 2, i * 2 + 2),
  }));
}

test.each(shapes)(
  '$id is finite, repeatable, wound outwards and has a tangent frame',
  async (definition) => {
    const [source] = Object.values(planOf(showcasesOf(definition)[0].doc).geometries);
    const mesh = await buildGeometry(source);
    const again = await buildGeometry(source);
    expect(
      mesh.attributes.aPosition.values.every((x, i) => x === again.attributes.aPosition.values[i]),
    ).toBe(true);
    expect(
      Object.values(mesh.attributes).every(({ values }) => values.every(Number.isFinite)),
    ).toBe(true);

    const vertices = verticesOf(mesh);
    let [area, inwards, frameless] = [0, 0, 0];
    for (let i = 0; i < mesh.indices.length; i += 3) {
      const [a, b, c] = [0, 1, 2].map((corner) => vertices[mesh.indices[i + corner]]);
      const face = b.position.clone().sub(a.position).cross(c.position.clone().sub(a.position));
      if (face.length() < 1e-8) continue;
      area += face.length();
      if (face.dot(a.normal) < 0) inwards += face.length();
      const spanned = a.alongU.clone().cross(a.alongV).normalize();
      if (Math.abs(spanned.dot(a.normal)) < 0.99) frameless++;
    }
    expect(inwards / area).toBeLessThan(0.005);
    expect(frameless).toBe(0);
  },
);

test("a sphere's tangents are the derivatives of longitude and latitude", async () => {
  const mesh = await buildGeometry({ kind: 'shape', shape: 'sphere', options: { segments: 96 } });
  const inside = verticesOf(mesh).filter(({ position }) => Math.abs(position.y) < 0.9);
  const errors = inside.flatMap(({ position: { x, y, z }, alongU, alongV }) => {
    const ring = Math.hypot(x, z);
    return [
      alongU.distanceTo(new Vector3(z, 0, -x).multiplyScalar(2 * Math.PI)) / (2 * Math.PI),
      alongV.distanceTo(
        new Vector3((-x * y) / ring, ring, (-z * y) / ring).multiplyScalar(Math.PI),
      ) / Math.PI,
    ];
  });
  expect(Math.max(...errors)).toBeLessThan(0.04);
});

test('a focused plane keeps its size and an even uv, with finer cells in the middle', async () => {
  const options = { segments: 10, focus: 0.9 };
  const row = verticesOf(await buildGeometry({ kind: 'shape', shape: 'plane', options })).slice(
    0,
    11,
  );
  expect(row[10].position.x).toBeCloseTo(0.5);
  expect(row[6].position.x).toBeLessThan(0.011);
  for (const { position, uv } of row) expect(uv[0]).toBeCloseTo(position.x + 0.5, 5);
});
