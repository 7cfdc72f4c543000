#include <TAU>
#include <groundToWorld>

// The columns are how far a point of the ground moves, and the rates at which that changes along
// x and z. Waves add up column by column. `direction` is (x, z).
mat3 gerstnerWave(vec2 point, vec2 direction, float steepness, float wavelength, float time) {
  vec2 d = direction * inversesqrt(max(dot(direction, direction), 1e-20));
  float k = TAU / max(wavelength, 1e-4);
  float phase = k * (dot(d, groundToWorld(point, 0.0).xz) - sqrt(9.8 / k) * time);
  float c = cos(phase);
  float s = sin(phase);
  vec3 rate = steepness * vec3(-s * d.x, c, -s * d.y);
  return mat3(steepness / k * vec3(c * d.x, s, c * d.y), rate * d.x, rate * d.y);
}
