#include <safeNormalize>

// The normal of level water that is moved by one gerstnerWave or a sum of them.
vec3 waveNormal(mat3 wave) {
  return safeNormalize(cross(vec3(0.0, 0.0, 1.0) + wave[2], vec3(1.0, 0.0, 0.0) + wave[1]));
}
