// Azimuth is in radians from +z towards +x, and elevation from the horizon upwards.
vec3 skyDirection(float azimuth, float elevation) {
  return vec3(sin(azimuth) * cos(elevation), sin(elevation), cos(azimuth) * cos(elevation));
}
