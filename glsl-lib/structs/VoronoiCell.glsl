struct VoronoiCell {
  float nearest;
  float second;
  vec3 site;
  vec3 random;
};
