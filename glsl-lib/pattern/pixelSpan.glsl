// How much each coordinate changes over a pixel. A jump by a whole number is the edge of a tile,
// and counting it would draw a grey seam there.
vec2 pixelSpan(vec2 point) {
  vec4 change = vec4(dFdx(point), dFdy(point));
  vec4 wrapped = change - round(change);
  change = mix(change, wrapped, lessThan(abs(wrapped), vec4(0.06)));
  return vec2(length(change.xz), length(change.yw));
}
