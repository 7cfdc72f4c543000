#include <TAU>
#include <angleOf>

// The core, streaks and glow of one star, at an offset in which its radius is 1.
vec3 sparkleShape(vec2 offset, int species, float tilt) {
  // Base, spiky, speckle, glint and circle: rays, ray width, core radius, length of every other ray.
  const vec4 SPECIES[5] = vec4[](
    vec4(6.0, 0.085, 0.24, 1.0), vec4(12.0, 0.05, 0.2, 0.55), vec4(4.0, 0.1, 0.15, 1.0),
    vec4(4.0, 0.085, 0.22, 0.6), vec4(8.0, 0.07, 0.42, 1.0)
  );
  const float RAY_LENGTH[5] = float[](0.85, 0.9, 0.36, 1.0, 0.42);
  const float GLOW[5] = float[](0.6, 0.6, 0.25, 0.5, 0.9);
  vec4 kind = SPECIES[species];
  float radius = length(offset);

  // The nearest ray, counted from straight up.
  float rays = (angleOf(offset.yx) + tilt) * kind.x / TAU;
  float nearest = floor(rays + 0.5);
  float aside = (rays - nearest) * TAU / kind.x;
  float reach = RAY_LENGTH[species] * (mod(nearest, 2.0) < 0.5 ? 1.0 : kind.w);
  float along = max(1.0 - radius * cos(aside) / reach, 0.0);
  float across = max(1.0 - radius * abs(sin(aside)) / (kind.y * (0.35 + 0.65 * along)), 0.0);

  float core = max(1.0 - radius * radius / (kind.z * kind.z), 0.0);
  float glow = max(1.0 - radius, 0.0);
  return vec3(core * core, min(2.2 * along * across, 1.0) * smoothstep(0.0, 0.15, glow), GLOW[species] * glow * glow);
}
