// Splits a disc into eight overlapping sectors, and favours the means of those that vary least.
vec4 kuwahara(sampler2D source, vec2 uv, vec2 size, float radius, float sharpness) {
  const vec4 AXES_X = vec4(1.0, 0.70710678, 0.0, -0.70710678);
  const vec4 AXES_Y = vec4(0.0, 0.70710678, 1.0, 0.70710678);
  int reach = int(clamp(ceil(radius), 1.0, 6.0));
  // Each column is a sector. `front` lies along the axes, and `back` opposite them.
  mat4 frontSums = mat4(0.0), backSums = mat4(0.0);
  // Rows: weight, luma, luma squared.
  mat4x3 frontMoments = mat4x3(0.0), backMoments = mat4x3(0.0);
  for (int y = -reach; y <= reach; y++) {
    for (int x = -reach; x <= reach; x++) {
      vec2 place = vec2(x, y) / float(reach);
      float away = dot(place, place);
      if (away > 1.1) continue;
      vec4 tap = textureLod(source, uv + place * radius / size, 0.0);
      float luma = sqrt(max(dot(tap.rgb, vec3(0.3, 0.5, 0.2)), 0.0));
      vec4 along = (place.x * AXES_X + place.y * AXES_Y) * inversesqrt(max(away, 1e-6));
      vec4 weights = along * along;
      weights *= weights;
      weights *= weights * exp(-away);
      vec4 front = away > 0.0 ? weights * step(0.0, along) : vec4(0.4);
      vec4 back = away > 0.0 ? weights - front : front;
      vec3 powers = vec3(1.0, luma, luma * luma);
      frontSums += outerProduct(tap, front);
      backSums += outerProduct(tap, back);
      frontMoments += outerProduct(powers, front);
      backMoments += outerProduct(powers, back);
    }
  }
  vec4 sum = vec4(0.0);
  float total = 0.0;
  for (int sector = 0; sector < 8; sector++) {
    vec3 moments = sector < 4 ? frontMoments[sector % 4] : backMoments[sector % 4];
    vec4 mean = (sector < 4 ? frontSums[sector % 4] : backSums[sector % 4]) / moments.x;
    moments /= moments.x;
    float spread = sqrt(max(moments.z - moments.y * moments.y, 0.0));
    float weight = pow(1.0 + 60.0 * min(spread, 1.0), -clamp(sharpness, 0.0, 16.0));
    sum += weight * mean;
    total += weight;
  }
  return sum / total;
}
