import { median } from './page/statistics.js';

const PARTS = { script: 'ScriptDuration', style: 'RecalcStyleDuration', layout: 'LayoutDuration' };

/** Measures the work of one page. */
export async function meterOf(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value * 1000]));
  };
  const samples = [];
  const cpu = (name = 'TaskDuration') => median(samples.map((sample) => sample[name]));

  return {
    /** The median milliseconds that the main thread worked for each step. */
    cpu,
    async measure(work, steps = 1) {
      const before = await read();
      const result = await work();
      const after = Object.entries(await read());
      samples.push(
        Object.fromEntries(after.map(([key, end]) => [key, (end - before[key]) / steps])),
      );
      return result;
    },
    describe: () =>
      `main thread ${cpu().toFixed(1)} ms: ` +
      Object.entries(PARTS)
        .map(([part, name]) => `${part} ${cpu(name).toFixed(1)}`)
        .join(', '),
    /** The functions with the greatest shares of the script's time. */
    async profile(work) {
      await session.send('Profiler.enable');
      await session.send('Profiler.start');
      await work();
      const { profile } = await session.send('Profiler.stop');
      const hits = new Map();
      for (const { callFrame, hitCount } of profile.nodes) {
        const name = callFrame.functionName || `line ${callFrame.lineNumber + 1}`;
        if (!['(idle)', '(program)'].includes(name))
          hits.set(name, (hits.get(name) ?? 0) + hitCount);
      }
      const total = [...hits.values()].reduce((sum, count) => sum + count);
      const top = [...hits].sort((a, b) => b[1] - a[1]).slice(0, 8);
      return `  ${top.map(([name, count]) => `${name} ${Math.round((100 * count) / total)}%`).join(', ')}`;
    },
  };
}
