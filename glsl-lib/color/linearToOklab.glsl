// Ottosson's OKLab: lightness, green to red, and blue to yellow.
vec3 linearToOklab(vec3 light) {
  vec3 cones = light * mat3(
    0.41222147, 0.53633254, 0.05144599,
    0.21190350, 0.68069955, 0.10739696,
    0.08830246, 0.28171884, 0.62997870
  );
  return sign(cones) * pow(max(abs(cones), 1e-20), vec3(1.0 / 3.0)) * mat3(
    0.21045426, 0.79361779, -0.00407205,
    1.97799850, -2.42859221, 0.45059371,
    0.02590404, 0.78277177, -0.80867577
  );
}
