// npm runs this before it packs, and when it installs from a git URL or a folder. It also does so
// on a plain install in a checkout, where a build would only be in the way.
import { spawnSync } from 'node:child_process';
import { resolve, sep } from 'node:path';

const { INIT_CWD = '.', npm_command: command, npm_config_global: isGlobal } = process.env;
const isInside = (resolve(INIT_CWD) + sep).startsWith(process.cwd() + sep);
const isOwnInstall =
  isInside && isGlobal !== 'true' && !['pack', 'publish', 'link'].includes(command);

if (!isOwnInstall) {
  // Settings such as --global, --prefix and --dry-run are meant for the outer command.
  const outer = /^npm_config_(global|location|prefix|local_prefix|dry_run|omit|json)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)));
  // All goes to standard error, because "npm pack" answers on standard output.
  const options = { stdio: ['ignore', 2, 2], shell: true, env };
  process.exit(spawnSync('npm run build', options).status ?? 1);
}
