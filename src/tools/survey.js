// `npm run survey -- FOLDER` reports how many of a folder's shaders import, compile and render.
import { fileURLToPath } from 'node:url';
import { program } from 'commander';
import { runnerImport } from 'vite';
import { bundle } from './bundles.js';

program
  .name('npm run survey --')
  .argument('<folder>', 'searched with its subfolders for .fs, .frag, .glsl and .json files')
  .option('--size <WxH>', 'the size to render at', '32x18')
  .option('--timeout <seconds>', 'how long one shader may take', '60')
  .option('--no-render', 'stop once the driver has compiled each shader')
  .option('--pictures <folder>', 'save each picture as a PNG')
  .parse();

// Through Vite, because the node library is found with import.meta.glob.
const { module } = await runnerImport(fileURLToPath(new URL('survey-folder.ts', import.meta.url)), {
  logLevel: 'error',
});
const { code } = await bundle('survey');
process.chdir(process.env.INIT_CWD ?? '.');
console.log(await module.survey(program.args[0], code, program.opts()));
