import { fragmentBasics, runner, userParts, UV } from './host.ts';
import type { Host, Source } from './host.ts';

const PRELUDE = `${UV}${fragmentBasics()}
uniform sampler2D $from;
uniform sampler2D $to;
uniform float progress;
float ratio = uResolution.x / uResolution.y;
vec4 getFromColor(vec2 uv) { return textureLod($from, uv, 0.0); }
vec4 getToColor(vec2 uv) { return textureLod($to, uv, 0.0); }
`;

export function transition(source: Source): Host {
  return {
    parts: [{ text: PRELUDE }, ...userParts(source), runner('', 'transition($uv)', source)],
    settings: [],
    facts: new Map([['progress', { value: [0.5], min: 0, max: 1 }]]),
  };
}
