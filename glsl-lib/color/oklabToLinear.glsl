// Colours beyond sRGB come out with a negative channel.
vec3 oklabToLinear(vec3 lab) {
  vec3 roots = lab * mat3(
    1.0, 0.39633778, 0.21580376,
    1.0, -0.10556135, -0.06385417,
    1.0, -0.08948418, -1.29148555
  );
  return roots * roots * roots * mat3(
    4.07674166, -3.30771159, 0.23096993,
    -1.26843800, 2.60975740, -0.34131940,
    -0.00419609, -0.70341861, 1.70761470
  );
}
