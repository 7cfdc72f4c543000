// Hue is in turns from red. Each primary is full within a sixth of a turn of its own hue.
vec3 hsvToRgb(vec3 hsv) {
  vec3 away = abs(fract(hsv.x - vec3(0.0, 1.0, 2.0) / 3.0 + 0.5) - 0.5);
  return hsv.z * (1.0 - hsv.y * clamp(6.0 * away - 1.0, 0.0, 1.0));
}
