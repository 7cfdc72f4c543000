const float TAU = 6.28318531;
