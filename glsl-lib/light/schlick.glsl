// Schlick's approximation of the share of light that a surface reflects.
float schlick(float cosine, float headOn) {
  float grazing = 1.0 - clamp(cosine, 0.0, 1.0);
  float squared = grazing * grazing;
  return headOn + (1.0 - headOn) * squared * squared * grazing;
}
