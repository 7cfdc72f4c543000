// Random bits for four points of the integer lattice at once.
uvec4 latticeBits(vec4 x, vec4 y, vec4 z) {
  uvec4 bits = uvec4(ivec4(x)) * 0x8da6b343u + uvec4(ivec4(y)) * 0xd8163841u + uvec4(ivec4(z)) * 0xcb1ab31fu + 0x68e31da5u;
  bits = (bits ^ (bits >> 16)) * 0x7feb352du;
  bits = (bits ^ (bits >> 15)) * 0x846ca68bu;
  return bits ^ (bits >> 16);
}
