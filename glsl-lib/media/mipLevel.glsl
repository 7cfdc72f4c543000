// Half a level sharper than exact, because blending two levels softens the picture.
float mipLevel(vec2 texelsPerPixel) {
  return log2(max(max(texelsPerPixel.x, texelsPerPixel.y), 1.0)) - 0.5;
}
