// Turns `detail` by the shortest turn that takes +z to `base`. Both are in tangent space.
vec3 reorientNormal(vec3 base, vec3 detail) {
  vec3 bisector = (base + vec3(0.0, 0.0, 1.0)) / max(1.0 + base.z, 1e-4);
  return vec3(detail.xy, 0.0) - dot(base.xy, detail.xy) * bisector + detail.z * base;
}
