import { statSync } from 'node:fs';
import { posix, win32 } from 'node:path';
import { Fault } from './fault.ts';

/** Keeps the browser off the network, and lets WebGL run in software where there is no GPU. */
export const BROWSER_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu-watchdog',
  '--enable-unsafe-swiftshader',
];

export const NO_BROWSER =
  'Rendering needs Chrome, Chromium or Edge, and none was found. Install one, or set CHROME_PATH to its executable.';

export interface Machine {
  platform: string;
  env: Record<string, string | undefined>;
  isFile(path: string): boolean;
}

const THIS_MACHINE: Machine = {
  platform: process.platform,
  env: process.env,
  isFile(path) {
    try {
      return statSync(path).isFile();
    } catch {
      return false;
    }
  },
};

const COMMANDS = [
  'google-chrome-stable',
  'google-chrome',
  'chromium',
  'chromium-browser',
  'microsoft-edge-stable',
  'microsoft-edge',
];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_APPS = [
  'Google\\Chrome\\Application\\chrome.exe',
  'Chromium\\Application\\chrome.exe',
  'Microsoft\\Edge\\Application\\msedge.exe',
];

function usualPlaces({ platform, env }: Machine): string[] {
  if (platform === 'win32') {
    const roots = [env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']];
    return WINDOWS_APPS.flatMap((app) =>
      roots.flatMap((root) => (root ? win32.join(root, app) : [])),
    );
  }
  const folders = (env.PATH ?? '').split(':').filter(Boolean);
  const onPath = COMMANDS.flatMap((name) => folders.map((folder) => posix.join(folder, name)));
  if (platform !== 'darwin') return onPath;
  const bundles = MAC_APPS.flatMap((app) =>
    ['', env.HOME ?? ''].map((home) => `${home}/Applications/${app}.app/Contents/MacOS/${app}`),
  );
  return [...bundles, ...onPath];
}

/** CHROME_PATH, or else an installed Chrome, Chromium or Edge. */
export function findBrowser(machine: Machine = THIS_MACHINE): string | undefined {
  const chosen = machine.env.CHROME_PATH;
  if (!chosen) return usualPlaces(machine).find(machine.isFile);
  if (machine.isFile(chosen)) return chosen;
  throw new Fault(
    `CHROME_PATH is "${chosen}", which is not a file. Set it to the executable of Chrome, Chromium or Edge.`,
  );
}
