import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { encode } from 'fast-png';
import { chromium } from 'playwright-core';
import type { Browser, Page } from 'playwright-core';
import { causeOf } from '../cli/fault.ts';
import { importFile } from '../cli/import-file.ts';
import { printable, progressLine } from '../cli/report.ts';
import { compile } from '../compiler/compile.ts';
import { library } from '../library/library.ts';
import type { attempt, Trial } from './survey-page.ts';
import { testBrowser } from './test-browser.ts';

declare const Tidewire: { attempt: typeof attempt };

interface Options {
  size: string;
  timeout: string;
  render: boolean;
  pictures?: string;
}

interface Outcome {
  file: string;
  needsAudio: boolean;
  /** How many of the PHASES it got through. */
  passed: number;
  cause?: string;
  isFlat?: boolean;
}

const PHASES = ['import', 'compile', 'render'];
const TAKE = { time: 1.5, frames: 3 };

/** One page for all shaders, and a new browser after one that hangs or crashes it. */
class Bench {
  private open: { browser: Browser; page: Page } | undefined;

  constructor(
    private readonly script: string,
    private readonly seconds: number,
  ) {}

  async attempt(job: object): Promise<Trial> {
    this.open ??= await this.start();
    const trial = await Promise.race([
      this.open.page.evaluate((text) => Tidewire.attempt(text), JSON.stringify(job)),
      wait(this.seconds * 1000, { renderFault: 'It took too long.' }, { ref: false }),
    ]).catch((error) => ({ renderFault: causeOf(error) }));
    if (trial.renderFault) await this.close();
    return trial;
  }

  async close(): Promise<void> {
    await this.open?.browser.close();
    this.open = undefined;
  }

  private async start(): Promise<{ browser: Browser; page: Page }> {
    const browser = await chromium.launch(await testBrowser());
    const page = await browser.newPage();
    await page.addScriptTag({ content: this.script });
    return { browser, page };
  }
}

async function tryFile(
  folder: string,
  file: string,
  bench: Bench,
  options: Options,
): Promise<Outcome> {
  const { document, diagnostics } = importFile(join(folder, file));
  const needsAudio = diagnostics.some(({ message }) => message.startsWith('Audio input'));
  if (!document) return { file, needsAudio, passed: 0, cause: diagnostics[0]?.message };
  const { plan, diagnostics: faults } = compile(document, library);
  if (!plan) return { file, needsAudio, passed: 1, cause: faults[0]?.message };

  const [width = 32, height = 18] = options.size.split('x').map(Number);
  const take = options.render ? { width, height, ...TAKE } : undefined;
  const { compileFault, renderFault, pixels } = await bench.attempt({ plan, take });
  if (!pixels)
    return { file, needsAudio, passed: compileFault ? 1 : 2, cause: compileFault ?? renderFault };
  if (options.pictures) {
    mkdirSync(options.pictures, { recursive: true });
    const name = `${file.replace(/[/\\]/g, '-')}.png`;
    writeFileSync(
      join(options.pictures, name),
      encode({ width, height, data: Uint8Array.from(pixels) }),
    );
  }
  return {
    file,
    needsAudio,
    passed: 3,
    isFlat: pixels.every((value, i) => value === pixels[i % 4]),
  };
}

function counts(outcomes: readonly Outcome[], phases: number): string {
  const shares = PHASES.slice(0, phases).map((phase, index) => {
    const count = outcomes.filter(({ passed }) => passed > index).length;
    return `${count} ${phase} (${((100 * count) / (outcomes.length || 1)).toFixed(1)}%)`;
  });
  return `${outcomes.length} shaders: ${shares.join(', ')}`;
}

/** Causes count as one when they differ only in names and numbers. */
function failures(outcomes: readonly Outcome[]): string[] {
  const groups = new Map<string, string[]>();
  for (const { file, passed, cause } of outcomes) {
    if (!cause) continue;
    const kind = cause
      .replace(/^.*Line \d+: /, '')
      .replace(/"[^"]*"|'[^']*'/g, '…')
      .replace(/\d+/g, 'N')
      .slice(0, 100);
    const key = `${PHASES[passed]}: ${kind}`;
    groups.set(key, [...(groups.get(key) ?? []), `    ${file}: ${cause.slice(0, 160)}`]);
  }
  return [...groups]
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([key, files]) => [`\n${files.length} × ${key}`, ...files]);
}

/** Gives the report. `script` is survey-page.ts, bundled. */
export async function survey(folder: string, script: string, options: Options): Promise<string> {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(fs|frag|glsl|json)$/i.test(file))
    .sort();
  const bench = new Bench(script, Number(options.timeout));
  const progress = progressLine();
  const outcomes: Outcome[] = [];
  try {
    for (const file of files) {
      progress.update(`${outcomes.length} of ${files.length}`);
      outcomes.push(await tryFile(folder, file, bench, options));
    }
  } finally {
    progress.end();
    await bench.close();
  }
  const phases = options.render ? 3 : 2;
  const silent = outcomes.filter(({ needsAudio }) => !needsAudio);
  const flat = outcomes.filter(({ isFlat }) => isFlat).length;
  return printable(
    [
      `All: ${counts(outcomes, phases)}`,
      `Without audio input: ${counts(silent, phases)}`,
      ...(options.render ? [`Rendered as one flat colour: ${flat}`] : []),
      ...failures(outcomes),
    ].join('\n'),
  );
}
