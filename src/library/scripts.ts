/** Each without meshes, and with them. */
const SCRIPTS = {
  html: [() => import('virtual:bundle/html-flat'), () => import('virtual:bundle/html')],
  three: [() => import('virtual:bundle/three-flat'), () => import('virtual:bundle/three')],
  material: [() => import('virtual:bundle/material-flat'), () => import('virtual:bundle/material')],
  postprocessing: [
    () => import('virtual:bundle/postprocessing-flat'),
    () => import('virtual:bundle/postprocessing'),
  ],
} as const;

/** The player as text, for an export to carry. Each is large, so it is loaded on demand. */
export async function loadScript(name: keyof typeof SCRIPTS, withMeshes: boolean): Promise<string> {
  return (await SCRIPTS[name][withMeshes ? 1 : 0]()).default;
}
