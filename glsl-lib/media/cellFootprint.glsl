// How much of a cell one pixel covers. Rounding takes out the jump from one cell to the next.
float cellFootprint(vec2 cellUv) {
  vec2 across = dFdx(cellUv);
  vec2 up = dFdy(cellUv);
  return max(length(across - round(across)), length(up - round(up)));
}
