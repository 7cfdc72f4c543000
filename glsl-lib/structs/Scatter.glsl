// How the sites of a Voronoi pattern lie.
struct Scatter {
  float jitter;
  float phase; // in turns
  float period; // in cells, or 0 for none
  float seed;
};
