import { isDeepData } from '../assets/media-file.ts';
import type { Plan } from '../plan/plan.ts';
import { markdownText } from './text.ts';

const FRAME = `## Drawing a frame

Draw \`passes\` in order, each with its two GLSL ES 3.00 shaders, into its \`target\`. The last has no
target: it writes sRGB with straight alpha to the screen, so do not encode it again.

A pass without \`draw\` is one triangle with the attribute \`position\` at (-1, -1, 0), (3, -1, 0) and
(-1, 3, 0). Blending, culling and the depth test are off. Use each pass's own vertex shader, and give
it the uniforms too: it may work out what is the same for every pixel.

| a uniform's \`kind\` | its value |
| --- | --- |
| \`frame\` | see \`frameUniforms\`. \`uResolution\` is the screen's size in every pass. A resting pointer is at (0.5, 0.5) |
| \`parameter\` | the \`value\` of that entry of \`parameters\`. A \`color\` is linear RGBA; keep its alpha within 0 to 1 |
| \`target\` | that target's \`color\`, its \`depth\` texture, or its colour in the \`previous\` frame |
| \`texture\` | that entry of \`textures\` |
| \`texture-size\` | its width and height |
`;

const TARGETS = `## Targets

A target is the screen's size times its \`scale\`, rounded up, unless it has formulas for its \`size\`. One with
\`feedback\` is a pair of textures that start at zero. Swap all pairs after the last pass.
`;

const TEXTURES = `## Textures

Upload each file with its bottom row first (in WebGL, \`UNPACK_FLIP_Y_WEBGL\`). Where \`content\` is
\`data\`, upload 8-bit RGBA without premultiplying or converting colours.

Where \`content\` is \`color\`, the shader expects premultiplied linear light: upload the picture as
\`SRGB8_ALPHA8\`, and if it has transparency, first multiply its linear colours by alpha.
`;

const DEEP_TEXTURES = `A file with a \`bitDepth\` of 16 is a 16-bit PNG. Upload it as \`RGBA16\` or \`RGBA32F\`, with a grey value
in red, green and blue. A browser's own decoder keeps only eight bits, which shows as terraces.
`;

const MESHES = `## Meshes

A pass with \`draw\` draws \`instances\` copies of an entry of \`geometries\` as indexed triangles, whose
front is counter-clockwise. The file is little-endian. \`side\` is the side to keep, and the depth test
is less-or-equal. \`blend\` is \`normal\` (ONE, ONE_MINUS_SRC_ALPHA) or \`add\` (ONE, ONE); alpha always
blends as \`normal\`. A draw that is \`opaque\` needs no blending.

A target with \`depth\` has a 24-bit depth buffer and is multisampled. Clear its depth to 1 before its
first pass, and resolve colour and depth before another pass reads them.
`;

export function glslReadme(plan: Plan): string {
  const has = (collection: object): boolean => Object.keys(collection).length > 0;
  return [
    `# ${markdownText(plan.name)}\n\nShaders exported from Tidewire. \`manifest.json\` says how they fit together.\n`,
    FRAME,
    has(plan.targets) && TARGETS,
    has(plan.textures) && TEXTURES,
    Object.values(plan.textures).some(isDeepData) && DEEP_TEXTURES,
    has(plan.geometries) && MESHES,
  ]
    .filter(Boolean)
    .join('\n');
}
