#include <safeNormalize>

// The GGX distribution times Smith's height-correlated visibility times the cosine of the light.
// It is multiplied by pi, as lights here are: a white matte surface facing a light of 1 shows 1.
float ggxSpecular(vec3 normal, vec3 view, vec3 toLight, float roughness) {
  float alpha = max(roughness * roughness, 0.002);
  float alpha2 = alpha * alpha;
  float lit = max(dot(normal, toLight), 0.0);
  float seen = max(dot(normal, view), 1e-4);
  float aligned = clamp(dot(normal, safeNormalize(view + toLight)), 0.0, 1.0);
  float spread = mix(1.0, alpha2, aligned * aligned);
  float hidden = lit * sqrt(mix(alpha2, 1.0, seen * seen)) + seen * sqrt(mix(alpha2, 1.0, lit * lit));
  return alpha2 / (spread * spread) * 0.5 / hidden * lit;
}
