// Hue is in turns from red. Greys have a hue of 0.
vec3 rgbToHsv(vec3 rgb) {
  float value = max(rgb.r, max(rgb.g, rgb.b));
  float chroma = value - min(rgb.r, min(rgb.g, rgb.b));
  vec3 sixths = (rgb.gbr - rgb.brg) / max(chroma, 1e-10) + vec3(6.0, 2.0, 4.0);
  float hue = value == rgb.r ? sixths.r : value == rgb.g ? sixths.g : sixths.b;
  return vec3(fract(hue / 6.0), chroma / max(value, 1e-10), value);
}
