float fbm(vec2 p, int octaves, float lacunarity, float gain, float drift) {
  mat2 finer = lacunarity * rotation2d(radians(37.0));
  float sum = 0.0;
  float weight = 1.0;
  for (int i = 0; i < octaves; i++) {
    p += drift * float(10 - i) * time;
    sum += weight * (valueNoise(p) - 0.5);
    weight *= gain;
    p = finer * p;
  }
  return sum;
}

float height(vec3 p, int octaves) {
  return 2.7 * (0.5 + fbm(0.08 * vec2(p.x, -p.z), octaves, 1.75, 0.55, 0.06) / 2.2120);
}

float gapAt(vec3 eye, vec3 ray, float t) {
  vec3 p = eye + ray * t;
  return p.y - height(p, 3) * (1.0 - smoothstep(280.0, 400.0, t));
}

vec3 sky(vec3 ray, vec3 sun) {
  vec3 air = mix(vec3(0.0137, 0.1746, 0.3185), vec3(1.0, 0.855, 0.7011), exp(-max(ray.y, 0.0) / 0.04));
  air += sunInSky(Light(sun, vec3(1.0)), ray, 0.0, 0.8);
  float clouds = 0.5 + fbm(1.7 * vec2(ray.x, -ray.z) / (abs(ray.y) + 0.12), 5, 2.3, 0.5, 0.002) / 1.9375;
  return mix(air, vec3(1.0, 0.956, 0.8879), smoothstep(0.56, 0.8, clouds) * smoothstep(0.0, 0.1, ray.y));
}

void main() {
  vec3 eye = vec3(20.0, 9.0, 0.0);
  vec3 ray = cameraRay(lookAt(eye, vec3(20.0, 6.2, -10.0), 58.0, 0.1, 200.0), uvToPoint(vUv, size));
  vec3 sun = skyDirection(-2.8, 0.85);
  vec3 color;
  if (ray.y >= 0.0) {
    color = sky(ray, sun);
  } else {
    float above = (eye.y - 2.7) / -ray.y;
    float below = eye.y / -ray.y;
    float t = above;
    for (int i = 0; i < 24 && t < 1200.0; i++) {
      float gap = gapAt(eye, ray, t);
      if (gap < 0.01) {
        below = t;
        break;
      }
      above = t;
      t += max(0.5 * gap, 0.1 + 0.01 * t);
    }
    for (int i = 0; i < 5; i++) {
      t = 0.5 * (above + below);
      if (gapAt(eye, ray, t) < 0.01) below = t;
      else above = t;
    }
    vec3 p = eye + ray * t;
    vec2 e = vec2(0.05 / size.y * pow(t, 1.55), 0.0);
    vec2 fall = vec2(height(p - e.xyy, 9) - height(p + e.xyy, 9), height(p - e.yyx, 9) - height(p + e.yyx, 9));
    fall *= 1.0 - smoothstep(280.0, 400.0, t);
    vec3 normal = normalize(vec3(fall.x, 2.0 * e.x, fall.y));

    float crest = smoothstep(0.3, 0.75, p.y / 2.7);
    color = mix(vec3(0.0000, 0.0561, 0.1119), vec3(0.0060, 0.1170, 0.1620), crest);
    color *= (vec3(0.2122, 0.2623, 0.2961) + max(dot(normal, sun), 0.0));
    float through = max(dot(-ray, normalize(0.3 * normal - sun)), 0.0);
    color += vec3(0.49, 0.86, 0.79) * 1.1 * pow(through, 4.0) * crest;
    vec3 mirrored = reflect(ray, normal);
    mirrored.y = abs(mirrored.y);
    color = mix(color, sky(mirrored, sun), schlick(dot(normal, -ray), 0.02));
    color += vec3(1.0, 0.9, 0.8) * 3.0 * blinnPhong(normal, -ray, sun, 1000.0);
  }
  fragColor = vec4(toneMapAces(1.3 * color), 1.0);
}
