import { WebGLRenderTarget } from 'three';
import type { Pass, Target } from '../../../plan/plan.ts';
import type { Player } from '../../../runtime/player.ts';
import { playback } from '../playback.svelte.ts';
import type { Filter, Lens, Size } from './lens.ts';

export interface PassSample {
  image: ImageData;
  /** Missing when the GPU was disturbed while it was measured. */
  ms?: number;
  size: Size;
}

interface TimerExtension {
  TIME_ELAPSED_EXT: number;
  GPU_DISJOINT_EXT: number;
}

const PICTURE_SIDE = 144;

/** Without timer queries, the page has to wait for the GPU on both sides of the pass. */
function timeByWaiting(lens: Lens, draw: () => void, marker: WebGLRenderTarget): number {
  const finish = (): number => {
    lens.renderer.readRenderTargetPixels(marker, 0, 0, 1, 1, new Uint8Array(4));
    return performance.now();
  };
  const start = finish();
  draw();
  return finish() - start;
}

async function timeOnGpu(
  { gl }: Lens,
  timer: TimerExtension,
  draw: () => void,
): Promise<number | undefined> {
  const query = gl.createQuery();
  gl.beginQuery(timer.TIME_ELAPSED_EXT, query);
  draw();
  gl.endQuery(timer.TIME_ELAPSED_EXT);
  while (!gl.isContextLost() && !gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE))
    await new Promise(requestAnimationFrame);
  const ms = gl.getQueryParameter(query, gl.QUERY_RESULT) / 1e6;
  gl.deleteQuery(query);
  return gl.getParameter(timer.GPU_DISJOINT_EXT) ? undefined : ms;
}

function filterFor(pass: Pass, format: Target['format'] | undefined): Filter {
  if (format !== 'r32f') return format ? 'stored' : 'finished';
  const isDepth = Object.values(pass.uniforms).some(
    (binding) => binding.kind === 'target' && binding.read === 'depth',
  );
  return isDepth ? 'distance' : 'number';
}

/** Draws the viewport's frame again, and looks at each target before a later pass reuses it. */
export async function surveyPasses(player: Player, lens: Lens): Promise<Map<string, PassSample>> {
  const { width, height } = player.size;
  const scale = PICTURE_SIDE / Math.max(width, height);
  const small: Size = [Math.ceil(width * scale), Math.ceil(height * scale)];
  const timer = lens.gl.getExtension('EXT_disjoint_timer_query_webgl2') as TimerExtension | null;
  const screen = new WebGLRenderTarget(width, height, { depthBuffer: false });
  lens.renderer.initRenderTarget(screen);

  async function sample(
    pass: Pass,
    draw: () => void,
    target: WebGLRenderTarget,
  ): Promise<[string, PassSample]> {
    const format = player.plan?.targets.find(({ id }) => id === pass.target)?.format;
    const filter = filterFor(pass, format);
    const [ms, image] = await Promise.all([
      timer ? timeOnGpu(lens, timer, draw) : timeByWaiting(lens, draw, screen),
      lens.look(target.texture, filter, small),
    ]);
    return [pass.id, { ms, image, size: [target.width, target.height] }];
  }

  const samples: ReturnType<typeof sample>[] = [];
  player.render({
    ...playback.sameFrame,
    target: screen,
    inspect: (...each) => void samples.push(sample(...each)),
  });
  screen.dispose();
  return new Map(await Promise.all(samples));
}
