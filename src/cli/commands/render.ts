import { extname } from 'node:path';
import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import { isBeyondPlayer } from '../../assets/plan-remarks.ts';
import type { Plan } from '../../plan/plan.ts';
import { MAX_FPS, MAX_FRAMES, MAX_SIDE, PICTURE_TYPES, USUAL_SIZE } from '../../record/shot.ts';
import type { PictureType, Shot } from '../../record/shot.ts';
import { Fault } from '../fault.ts';
import { withInputPicture } from '../input-picture.ts';
import { compileGraph, loadGraph } from '../load-graph.ts';
import {
  examples,
  graphArgument,
  numberWhere,
  parsePath,
  parseSize,
  setOption,
} from '../options.ts';
import type { Assignment } from '../options.ts';
import { recordInBrowser } from '../record-in-browser.ts';
import { progressLine, remark } from '../report.ts';
import { setParameters } from '../set-parameters.ts';
import { checkWritable, writeFiles } from '../write-files.ts';

interface Options extends Pick<Shot, 'time' | 'frames' | 'fps' | 'pixelRatio'> {
  out: { path: string; type: PictureType };
  size?: [number, number];
  set?: Assignment[];
  image?: string;
}

function parseOut(path: string): Options['out'] {
  const type = extname(path).slice(1).toLowerCase();
  if (Object.hasOwn(PICTURE_TYPES, type)) return { path, type: type as PictureType };
  throw new InvalidArgumentError('Its name must end in .png, .mp4 or .webm.');
}

function designedSize(
  source: string,
  { size = USUAL_SIZE }: Plan,
  pixelRatio: number,
): [number, number] {
  const scaled = (side: number): number => Math.max(1, Math.round(side * pixelRatio));
  const [width, height] = [scaled(size[0]), scaled(size[1])];
  if (Math.max(width, height) <= MAX_SIDE) return [width, height];
  throw new Fault(
    `${source}: error: The picture would be ${width}x${height}, and a side is at most ${MAX_SIDE}. Give a smaller --size.`,
  );
}

async function render(source: string, options: Options): Promise<void> {
  const { out, size, set, time, frames, fps, pixelRatio } = options;
  const graph = setParameters(await loadGraph(source), set);
  const plan = compileGraph(await withInputPicture(graph, options.image), isBeyondPlayer);
  const [width, height] = size ?? designedSize(source, plan, pixelRatio);
  const shot = { type: out.type, width, height, pixelRatio, time, frames, fps };
  await checkWritable(out.path);

  const progress = progressLine();
  const { bytes, notes } = await recordInBrowser(source, { plan, shot }, (done, all) =>
    progress.update(`Frame ${done} of ${all} (${Math.floor((100 * done) / all)}%)`),
  ).finally(progress.end);
  await writeFiles([{ path: out.path, content: bytes }]);
  console.log(out.path);
  for (const note of notes) remark(`note: ${note}`);
}

export function addRender(program: Command): void {
  const parseTime = numberWhere(Number.isFinite, 'seconds, such as 2.5');
  const parseFrames = numberWhere(
    (n) => Number.isInteger(n) && n >= 1 && n <= MAX_FRAMES,
    `a whole number from 1 to ${MAX_FRAMES}`,
  );
  const parseFps = numberWhere((n) => n > 0 && n <= MAX_FPS, `a number above 0, up to ${MAX_FPS}`);
  const parseRatio = numberWhere((n) => n > 0 && n <= 64, 'a number above 0, up to 64');
  program
    .command('render')
    .description('draw a PNG or a video, with an installed Chrome, Chromium or Edge')
    .addArgument(graphArgument())
    .requiredOption('--out <file>', 'a .png gets the last frame, an .mp4 or .webm all', parseOut)
    .option(
      '--size <WxH>',
      "the file's size (default: the graph's, times the pixel ratio)",
      parseSize,
    )
    .option('--pixel-ratio <r>', 'pixels of the file for each pixel of the graph', parseRatio, 1)
    .option('--time <t>', 'the time of the last frame, in seconds', parseTime, 0)
    .option('--frames <n>', 'how many frames to draw; trails build up over them', parseFrames, 1)
    .option('--fps <f>', 'frames per second', parseFps, 60)
    .addOption(setOption())
    .option('--image <file>', "an image or a video to replace the graph's input picture", parsePath)
    .addHelpText(
      'after',
      examples(
        'render risograph-ocean --time 3 --frames 8 --out riso.png',
        'render risograph-ocean --pixel-ratio 4 --out print.png',
        'render sea.tidewire.json --size 1280x720 --frames 150 --fps 30 --time 5 --out sea.mp4',
        'render sea.tidewire.json --set "Wave height=4" --set ink=#b03a2e --out storm.png',
      ),
    )
    .action(render);
}
