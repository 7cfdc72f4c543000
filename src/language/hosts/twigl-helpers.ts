/** The functions that twigl's geekest mode declares. Its shaders rely on their exact values. */

const WIDTHS = ['float', 'vec2', 'vec3', 'vec4'];

/**
 * Simplex noise as McEwan, Sheets, Gustavson and Richardson describe it in "Efficient computational
 * noise in GLSL": a corner's hash is the polynomial 34x² + x modulo 289 over its coordinates, last
 * first, and picks a gradient on a cross-polytope, which a linear fit brings near to unit length.
 */
function simplex(size: number, reach: number, gain: number, gradient: string): string {
  const type = `vec${size}`;
  const axes = [...'xyzw'.slice(0, size)];
  const skew = (Math.sqrt(size + 1) - 1) / size;
  const unskew = (1 - 1 / Math.sqrt(size + 1)) / size;
  // How many other axes each one is ahead of. In two dimensions a tie goes to the later axis.
  const beats = (a: string, b: string): string =>
    `float(offset.${a} ${axes.indexOf(a) < axes.indexOf(b) === size > 2 ? '>=' : '>'} offset.${b})`;
  const ranks = axes.map((a) => axes.flatMap((b) => (a === b ? [] : beats(a, b))).join(' + '));
  const hash = axes.reduceRight(
    (inner, axis) => `$shuffle(${inner}${inner && ' + '}at.${axis})`,
    '',
  );
  return `float snoise${size}D(${type} point) {
  ${type} cell = floor(point + dot(point, ${type}(${skew})));
  ${type} offset = point - cell + dot(cell, ${type}(${unskew}));
  ${type} rank = ${type}(${ranks.join(', ')});
  float sum = 0.0;
  for (int index = 0; index <= ${size}; index++) {
    ${type} corner = step(float(${size} - index), rank);
    ${type} away = offset - corner + float(index) * ${unskew};
    ${type} at = $wrap(cell) + corner;
    float hash = ${hash};
    ${gradient}
    float weight = max(${reach} - dot(away, away), 0.0);
    weight *= weight;
    sum += weight * weight * dot(slope, away) * (1.79284291 - 0.85373472 * dot(slope, slope));
  }
  return ${gain}.0 * sum;
}`;
}

const ON_DIAMOND = `float along = 2.0 * fract(hash * (1.0 / 41.0)) - 1.0;
    vec2 slope = vec2(along - floor(along + 0.5), abs(along) - 0.5);`;

const ON_OCTAHEDRON = `float spot = hash - 49.0 * floor((hash + 0.5) / 49.0);
    float row = floor((spot + 0.5) / 7.0);
    vec2 across = vec2(row, spot - 7.0 * row) * 0.2857143 - 0.92857143;
    vec3 slope = vec3(across, 1.0 - abs(across.x) - abs(across.y));
    if (slope.z <= 0.0) slope.xy -= sign(across);`;

const ON_SIXTEEN_CELL = `vec3 across = floor(fract(hash * (1.0 / vec3(294.0, 49.0, 7.0))) * 7.0) * (1.0 / 7.0) - 1.0;
    vec4 slope = vec4(across, 1.5 - dot(abs(across), vec3(1.0)));
    if (slope.w < 0.0) slope.xyz += 1.0 - 2.0 * step(0.0, across);`;

export const TWIGL_HELPERS = `
const float PI2 = TAU;
const float F4 = ${(Math.sqrt(5) - 1) / 4};
${WIDTHS.map(
  (type) => `${type} $wrap(${type} x) { return x - 289.0 * floor(x * (1.0 / 289.0)); }
${type} mod289(${type} x) { return $wrap(x); }
${type} permute(${type} x) { return $wrap(x * (34.0 * x + 1.0)); }
${type} taylorInvSqrt(${type} x) { return 1.79284291 - 0.85373472 * x; }`,
).join('\n')}
float $shuffle(float x) { return $wrap(x * (34.0 * x + 1.0)); }
${simplex(2, 0.5, 130, ON_DIAMOND)}
${simplex(3, 0.6, 42, ON_OCTAHEDRON)}
${simplex(4, 0.6, 49, ON_SIXTEEN_CELL)}
float fsnoise(vec2 at) { return fract(43758.5453 * sin(dot(at, vec2(12.9898, 78.233)))); }
float fsnoiseDigits(vec2 at) { return fract(437.585453 * sin(dot(at, vec2(0.129898, 0.78233)))); }
vec3 hsv(float hue, float saturation, float value) {
  vec3 fromPeak = abs(mod(6.0 * hue + vec3(3.0, 1.0, 5.0), 6.0) - 3.0);
  return value * (1.0 - saturation * clamp(fromPeak - 1.0, 0.0, 1.0));
}
mat2 rotate2D(float angle) {
  vec2 turned = vec2(cos(angle), sin(angle));
  return mat2(turned, -turned.y, turned.x);
}
mat3 rotate3D(float angle, vec3 axis) {
  vec3 pole = normalize(axis);
  vec3 side = pole * sin(angle);
  mat3 crossing = mat3(0.0, side.z, -side.y, -side.z, 0.0, side.x, side.y, -side.x, 0.0);
  return mat3(cos(angle)) + crossing + outerProduct(pole, pole) * (1.0 - cos(angle));
}
`;

export const TWIGL_HELPER_NAMES =
  /^(FC|snoise[234]D|fsnoise(Digits)?|hsv|rotate[23]D|PI2|F4|mod289|permute|taylorInvSqrt)$/;
