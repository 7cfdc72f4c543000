// `top` over `base`, with straight alpha. Where both are present, `blended` shows.
vec4 composite(vec4 base, vec4 top, vec3 blended, float opacity) {
  float cover = clamp(top.a * opacity, 0.0, 1.0);
  float alpha = cover + base.a * (1.0 - cover);
  vec3 painted = mix(top.rgb, blended, base.a);
  return vec4(mix(base.rgb, painted, alpha > 0.0 ? cover / alpha : 0.0), alpha);
}
