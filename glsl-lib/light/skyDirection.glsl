// Azimuth is in radians from +z towards +x, and elevation from the horizon upwards.
vec3 skyDirection(float azimuth, float elevation) {
  float level = cos(elevation);
  return vec3(sin(azimuth) * level, sin(elevation), cos(azimuth) * level);
}
