import type { Browser } from 'playwright-core';
import type { DrawnKind, Plan } from '../plan/plan.ts';
import type { Recording } from '../record/shot.ts';
import { causeOf, Fault } from './fault.ts';
import { BROWSER_ARGS, findBrowser, NO_BROWSER } from './find-browser.ts';
import { GraphFault } from './load-graph.ts';
import type { Bridge, Job, Outcome, run } from './render-page.ts';

/** Video encoders exist only on a secure origin. Nothing listens here: the page is handed in. */
const PAGE_URL = 'http://tidewire.localhost/';

declare const Tidewire: { run: typeof run };

async function launch(): Promise<Browser> {
  const executablePath = findBrowser();
  if (!executablePath) throw new Fault(`error: ${NO_BROWSER}`);
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath, args: BROWSER_ARGS }).catch((error) => {
    throw new Fault(
      `error: The browser ${executablePath} did not start (${causeOf(error)}). Set CHROME_PATH to the executable of a working Chrome, Chromium or Edge.`,
    );
  });
}

async function runJob(browser: Browser, job: string, bridge: Bridge): Promise<Outcome> {
  const { default: script } = await import('virtual:bundle/render');
  const page = await browser.newPage();
  page.setDefaultTimeout(0);
  await page.route('**/*', (route) =>
    route.request().url() === PAGE_URL
      ? route.fulfill({ contentType: 'text/html', body: '<!doctype html><meta charset="utf-8">' })
      : route.abort(),
  );
  for (const [name, callback] of Object.entries(bridge)) await page.exposeFunction(name, callback);
  await page.goto(PAGE_URL);
  await page.addScriptTag({ content: script });
  return page.evaluate((text) => Tidewire.run(text), job);
}

export async function recordInBrowser(
  source: string,
  job: Job,
  reportProgress: Bridge['reportProgress'],
): Promise<Recording> {
  const browser = await launch();
  try {
    const chunks: Buffer[] = [];
    const outcome = await runJob(browser, JSON.stringify(job), {
      reportProgress,
      sendChunk: async (base64) => void chunks.push(Buffer.from(base64, 'base64')),
    }).catch((error) => {
      throw new Fault(
        `${source}: error: The browser stopped while rendering (${causeOf(error)}). If memory ran out, a smaller size helps.`,
      );
    });
    if ('faults' in outcome) throw new GraphFault(source, outcome.faults);
    return { bytes: Buffer.concat(chunks), notes: outcome.notes };
  } finally {
    await browser.close();
  }
}

/** A browser starts only if the plan has such a texture. */
export async function bakeInBrowser(
  source: string,
  plan: Plan,
  bake: readonly DrawnKind[],
  onNotice: (notice: string) => void,
): Promise<Plan> {
  if (!Object.values(plan.textures).some(({ kind }) => kind !== 'data' && bake.includes(kind)))
    return plan;
  const { bytes, notes } = await recordInBrowser(source, { plan, bake }, () => undefined);
  for (const note of notes) onNotice(note);
  return JSON.parse(new TextDecoder().decode(bytes)) as Plan;
}
