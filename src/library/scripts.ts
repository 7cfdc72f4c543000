const SCRIPTS = {
  html: () => import('virtual:bundle/html'),
};

/** The player as text, for an export to carry. Each is large, so it is loaded on demand. */
export async function loadScript(name: keyof typeof SCRIPTS): Promise<string> {
  return (await SCRIPTS[name]()).default;
}
