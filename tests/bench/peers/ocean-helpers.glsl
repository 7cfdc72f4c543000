// A frozen copy of the released glsl-lib functions that the hand-written ocean calls.
// It must not follow glsl-lib, or the peer would gain whatever we do.

struct Light {
  vec3 direction; // towards the light, of unit length
  vec3 color;
};

const float TAU = 6.28318531;

float angleOf(vec2 v) {
  return v == vec2(0.0) ? 0.0 : atan(v.y, v.x);
}

vec3 blendBurn(vec3 base, vec3 top) {
  return 1.0 - min(max(0.99999 - base, 0.0) / max(top, 1e-4), 1.0);
}

vec3 blendScreen(vec3 base, vec3 top) {
  return base + top - base * top;
}

vec3 blendHardLight(vec3 base, vec3 top) {
  return mix(2.0 * base * top, blendScreen(base, 2.0 * top - 1.0), greaterThan(top, vec3(0.5)));
}

vec3 safeNormalize(vec3 v) {
  return v * inversesqrt(max(dot(v, v), 1e-30));
}

float blinnPhong(vec3 normal, vec3 view, vec3 toLight, float exponent) {
  return pow(clamp(dot(normal, safeNormalize(view + toLight)), 1e-6, 1.0), max(exponent, 0.0));
}

float blueNoise(sampler2D table, vec2 cell) {
  vec2 bytes = textureLod(table, (mod(cell, 32.0) + 0.5) / 32.0, 0.0).rg * 255.0;
  return (4.0 * bytes.x + bytes.y / 64.0 + 0.5) / 1024.0;
}

struct Camera {
  vec3 position;
  mat3 axes; // right, up and backwards
  float focalLength; // in picture heights
  float near;
  float far;
};

vec3 cameraRay(Camera camera, vec2 point) {
  return camera.axes * normalize(vec3(point, -camera.focalLength));
}

float cardDistance(vec2 point, vec2 halfSize, vec4 radii) {
  vec2 side = point.y > 0.0 ? radii.xy : radii.wz;
  float radius = clamp(point.x > 0.0 ? side.y : side.x, 0.0, min(halfSize.x, halfSize.y));
  vec2 beyond = abs(point) - halfSize + radius;
  return length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - radius;
}

uint mixBits(uint x) {
  x = (x ^ (x >> 16)) * 0x7feb352du;
  x = (x ^ (x >> 15)) * 0x846ca68bu;
  return x ^ (x >> 16);
}

uint cellBits(vec2 cell, float seed) {
  uvec2 index = uvec2(ivec2(floor(cell)));
  return mixBits(index.x * 0x9e3779b1u + index.y * 0x85ebca77u + mixBits(floatBitsToUint(seed + 0.5)));
}

float cellRandom(vec2 cell, float seed) {
  return float(cellBits(cell, seed) >> 8) / 16777216.0;
}

vec4 cellRandom4(vec2 cell, float seed) {
  uint first = cellBits(cell, seed);
  uint second = mixBits(first + 0x9e3779b9u);
  return vec4(uvec4(first >> 16, first, second >> 16, second) & 0xffffu) / 65536.0;
}

float inkDot(float coverage, float threshold, float softness) {
  float width = max(min(softness, 2.0 * min(coverage, 1.0 - coverage)), 1e-6);
  return clamp((coverage - threshold) / width + 0.5, 0.0, 1.0);
}

vec4 kawaseRound(sampler2D source, vec2 uv, vec2 reach) {
  vec2 across = vec2(reach.x, -reach.y);
  return 0.25 * (
    textureLod(source, uv + reach, 0.0) + textureLod(source, uv - reach, 0.0) +
    textureLod(source, uv + across, 0.0) + textureLod(source, uv - across, 0.0)
  );
}

vec3 linearToSrgb(vec3 light) {
  vec3 curved = 1.055 * pow(max(light, 0.0031308), vec3(1.0 / 2.4)) - 0.055;
  return mix(light * 12.92, curved, greaterThan(light, vec3(0.0031308)));
}

vec2 sinCos(float angle) {
  vec2 turns = angle / TAU + vec2(0.25, 0.5);
  vec2 x = TAU * (0.25 - abs(fract(turns) - 0.5));
  vec2 q = x * x;
  vec2 series = 1.0 - q / 6.0 * (1.0 - q / 20.0 * (1.0 - q / 42.0 * (1.0 - q / 72.0 * (1.0 - q / 110.0))));
  return clamp(x * series * 1.0000003, -1.0, 1.0);
}

Camera lookAt(vec3 position, vec3 target, float fieldOfView, float near, float far) {
  vec3 back = position == target ? vec3(0.0, 0.0, 1.0) : normalize(position - target);
  vec3 right = length(back.xz) < 1e-5 ? vec3(1.0, 0.0, 0.0) : normalize(vec3(back.z, 0.0, -back.x));
  vec2 halfView = sinCos(0.5 * radians(clamp(fieldOfView, 0.1, 179.0)));
  float focalLength = 0.5 * halfView.y / halfView.x;
  near = max(near, 1e-4);
  return Camera(position, mat3(right, cross(back, right), back), focalLength, near, max(far, near * 1.01));
}

float loopNoise(float x, float period, float seed) {
  float cell = floor(x);
  float here = cellRandom(vec2(mod(cell + 0.5, period), period), seed);
  float next = cellRandom(vec2(mod(cell + 1.5, period), period), seed);
  return mix(here, next, smoothstep(0.0, 1.0, x - cell));
}

float luma601(vec3 color) {
  return dot(color, vec3(0.299, 0.587, 0.114));
}

mat2 rotation2d(float angle) {
  vec2 turned = sinCos(angle);
  return mat2(turned.y, turned.x, -turned.x, turned.y);
}

float paperFibers(vec2 pixel, float cellSize, float seed) {
  vec4 random = cellRandom4(pixel / cellSize, seed);
  vec2 inCell = fract(pixel / cellSize) - 0.5 - 0.3 * (random.xy - 0.5);
  vec2 strand = rotation2d(TAU * random.z) * inCell;
  float bend = 6.0 * (fract(17.0 * random.z) - 0.5);
  float aside = abs(strand.y - bend * strand.x * strand.x) * cellSize;
  float taper = 1.0 - smoothstep(0.1, 0.35, length(strand));
  return (2.0 * random.w - 0.8) * taper * (1.0 - smoothstep(0.1, 0.9, aside));
}

float valueNoise(vec2 point) {
  const uvec2 STRIDE = uvec2(0x9e3779b1u, 0x85ebca77u);
  vec2 cell = floor(point);
  uvec2 low = uvec2(ivec2(cell)) * STRIDE + uvec2(0x27d4eb2fu, 0x165667b1u);
  uvec2 high = low + STRIDE;
  uvec4 bits = uvec2(low.x, high.x).xyxy ^ uvec2(low.y, high.y).xxyy;
  vec4 corners = vec4(ivec4(bits * (bits ^ 0x2c1b3c6du))) * (1.0 / 4294967296.0) + 0.5;
  vec2 t = point - cell;
  t *= t * (3.0 - 2.0 * t);
  vec2 rows = mix(corners.xz, corners.yw, t.x);
  return mix(rows.x, rows.y, t.y);
}

float paperTooth(vec2 pixel) {
  return valueNoise(mat2(0.36, 0.2, -0.2, 0.36) * pixel) + 1.3 * valueNoise(mat2(0.09, -0.15, 0.15, 0.09) * pixel + 31.0);
}

const vec3 POISSON_DISC[16] = vec3[](
  vec3(0.1401, 0.0000, 0.134306), vec3(-0.1789, 0.1639, 0.118802),
  vec3(0.0274, -0.3121, 0.105088), vec3(0.2255, 0.2941, 0.092957),
  vec3(-0.4139, -0.0732, 0.082226), vec3(0.3920, -0.2494, 0.072734),
  vec3(-0.1311, 0.4878, 0.064338), vec3(-0.2501, -0.4815, 0.056911),
  vec3(0.5426, 0.1981, 0.050342), vec3(-0.5644, 0.2330, 0.044530),
  vec3(0.2721, -0.5815, 0.039390), vec3(0.2011, 0.6411, 0.034843),
  vec3(-0.6060, -0.3512, 0.030821), vec3(0.7110, -0.1563, 0.027263),
  vec3(-0.4339, 0.6172, 0.024116), vec3(-0.1002, -0.7735, 0.021332)
);

vec4 unpremultiply(vec4 color) {
  return color.a > 0.0 ? vec4(color.rgb / color.a, color.a) : vec4(0.0);
}

vec4 poissonBlur(sampler2D source, vec2 uv, vec2 radius, float angle, vec3 tint, float tintAmount) {
  vec2 size = vec2(textureSize(source, 0));
  mat2 turn = rotation2d(angle);
  vec4 sum = vec4(0.0);
  vec3 bright = vec3(0.0);
  for (int i = 0; i < 16; i++) {
    vec3 spot = POISSON_DISC[i];
    vec2 texel = clamp((uv + turn * spot.xy * radius) * size, vec2(0.5), size - 0.5);
    vec4 tap = texelFetch(source, ivec2(texel), 0);
    sum += spot.z * tap;
    bright += spot.z * smoothstep(0.4, 1.0, luma601(tap.rgb)) * tap.rgb;
  }
  sum.rgb += tintAmount * (tint - 1.0) * bright;
  return unpremultiply(sum);
}

float roughen(float threshold, vec2 cell, float amount) {
  float moved = threshold + clamp(amount, 0.0, 1.0) * (cellRandom(cell, 7.0) - 0.5);
  return 1.0 - abs(1.0 - abs(moved));
}

float schlick(float cosine, float headOn) {
  float grazing = 1.0 - clamp(cosine, 0.0, 1.0);
  float squared = grazing * grazing;
  return headOn + (1.0 - headOn) * squared * squared * grazing;
}

vec2 shuffleTiles(vec2 cell) {
  return cell + floor(32.0 * cellRandom4(cell / 32.0, 6.0).xy);
}

vec3 skyDirection(float azimuth, float elevation) {
  vec2 around = sinCos(azimuth);
  vec2 up = sinCos(elevation);
  return vec3(around.x * up.y, up.x, around.y * up.y);
}

float sparkleLife(float phase) {
  return smoothstep(0.0, 0.2, phase) * (1.0 - smoothstep(0.6, 1.0, phase));
}

vec3 sparkleShape(vec2 offset, int species, float tilt) {
  const vec4 SPECIES[5] = vec4[](
    vec4(6.0, 0.085, 0.24, 1.0), vec4(12.0, 0.05, 0.2, 0.55), vec4(4.0, 0.1, 0.15, 1.0),
    vec4(4.0, 0.085, 0.22, 0.6), vec4(8.0, 0.07, 0.42, 1.0)
  );
  const float RAY_LENGTH[5] = float[](0.85, 0.9, 0.36, 1.0, 0.42);
  const float GLOW[5] = float[](0.6, 0.6, 0.25, 0.5, 0.9);
  vec4 kind = SPECIES[species];
  float radius = length(offset);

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

vec3 sunInSky(Light sun, vec3 direction, float radius, float glow) {
  float away = length(direction - sun.direction);
  float disc = 1.0 - smoothstep(0.85, 1.0, away / max(radians(radius), 1e-6));
  return sun.color * (6.0 * disc + glow * (exp(-12.0 * away) + 0.35 * exp(-2.5 * away)));
}

vec3 toneMapAces(vec3 x) {
  return min(x * (2.51 * x + 0.03) / (x * (2.43 * x + 0.59) + 0.14), 1.0);
}

vec2 uvToPoint(vec2 uv, vec2 size) {
  return (uv - 0.5) * vec2(size.x / size.y, 1.0);
}
