// The mipmap levels that the nodes downstream add. They travel in sixteenths above or below 1024,
// where no count of octaves lies.
float mipBias(int detail) {
  return detail < 512 ? 0.0 : float(detail - 1024) / 16.0;
}
