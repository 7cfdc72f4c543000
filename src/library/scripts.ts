const html = () => import('virtual:bundle/html-flat');
const material = () => import('virtual:bundle/material-flat');

/** Each for a graph of shaders alone, for one with pictures or video, and for one with meshes. */
const SCRIPTS = {
  html: { plain: html, media: html, meshes: () => import('virtual:bundle/html') },
  material: { plain: material, media: material, meshes: () => import('virtual:bundle/material') },
  three: {
    plain: () => import('virtual:bundle/three-plain'),
    media: () => import('virtual:bundle/three-flat'),
    meshes: () => import('virtual:bundle/three'),
  },
  postprocessing: {
    plain: () => import('virtual:bundle/postprocessing-plain'),
    media: () => import('virtual:bundle/postprocessing-flat'),
    meshes: () => import('virtual:bundle/postprocessing'),
  },
} as const;

const DECODERS = {
  animation: () => import('virtual:bundle/animation'),
  deepPng: () => import('virtual:bundle/deepPng'),
  webmIndex: () => import('virtual:bundle/webmIndex'),
};

/** The player as text, for an export to carry. Each is large, so it is loaded on demand. */
export async function loadScript(
  name: keyof typeof SCRIPTS,
  needs: keyof typeof SCRIPTS.html,
  decoders: readonly (keyof typeof DECODERS)[] = [],
): Promise<string> {
  const scripts = [SCRIPTS[name][needs](), ...decoders.map((decoder) => DECODERS[decoder]())];
  return (await Promise.all(scripts)).map((script) => script.default).join('\n');
}
