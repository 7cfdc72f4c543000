import type { Plan } from '../plan/plan.ts';
import type { Exported } from './exported.ts';
import { planSource } from './plan-source.ts';
import { htmlText, scriptText } from './text.ts';

const PAGE_STYLE = `html, body { height: 100%; margin: 0; overflow: hidden; }
canvas { display: block; width: 100%; height: 100%; touch-action: none; }
[role='alert'] { position: fixed; inset: 0; margin: 0; padding: 2em; font: 16px system-ui; background: #fff; color: #222; }`;

const CONTROLS_STYLE = `details { position: fixed; top: 12px; right: 12px; box-sizing: border-box; max-width: calc(100% - 24px);
  max-height: calc(100% - 24px); padding: 8px 12px; overflow: auto; border-radius: 8px; background: #171b20eb;
  color: #e3e8ee; color-scheme: dark; accent-color: #6fcfdc; font: 12px/1.5 system-ui, sans-serif; }
summary { font-weight: 600; cursor: pointer; }
label { display: grid; grid-template-columns: 104px 120px 52px; align-items: center; gap: 8px; height: 26px; }
label span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
input { box-sizing: border-box; width: 100%; height: 20px; margin: 0; padding: 0; border: 0; background: none; }
output { color: #b0bac6; font-variant-numeric: tabular-nums; text-align: right; }`;

/** `runtime` is the bundle of src/standalone/page.ts. */
export function exportHtml(plan: Plan, runtime: string, { controls = false } = {}): Exported {
  const hasControls = controls && plan.parameters.length > 0;
  const title = htmlText(plan.name);
  const content = `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Tidewire">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>
${hasControls ? `${PAGE_STYLE}\n${CONTROLS_STYLE}` : PAGE_STYLE}
</style>
</head>
<body>
<canvas role="img" aria-label="${title}"></canvas>

<script>
${planSource({ plan })}
</script>

<!-- The player. It is yours too, except for the libraries whose licences stand at its end. -->
<script>
${scriptText(runtime.trim())}
</script>

<script>
// Other scripts can call tidewire.play(), .pause(), .seek(seconds) and .setParameter(name, value).
window.tidewire = Tidewire.play(document.querySelector('canvas'), plan, { controls: ${hasControls} });
</script>
</body>
</html>
`;
  const notes =
    controls && !hasControls ? ['The graph exposes no parameters, so there are no controls.'] : [];
  return { files: [{ name: 'index.html', content }], notes };
}
