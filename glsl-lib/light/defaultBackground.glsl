// Blue above and warm grey below, for reflections where there is no scene.
vec4 defaultBackground(vec3 direction) {
  vec3 sky = mix(vec3(0.75, 0.85, 0.95), vec3(0.2, 0.4, 0.8), sqrt(max(direction.y, 0.0)));
  return vec4(mix(vec3(0.22, 0.2, 0.18), sky, smoothstep(-0.08, 0.02, direction.y)), 1.0);
}
