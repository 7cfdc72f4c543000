import { join } from 'node:path';
import { Option } from 'commander';
import type { Command } from 'commander';
import { ExportRefusal } from '../../export/exported.ts';
import { FORMATS } from '../../export/formats.ts';
import type { ExportOptions, FormatId } from '../../export/formats.ts';
import { materialNodes } from '../../library/host/hosted.ts';
import { library } from '../../library/library.ts';
import { loadScript } from '../../library/scripts.ts';
import { Fault, UsageFault } from '../fault.ts';
import { compileGraph, compileHosted, loadGraph } from '../load-graph.ts';
import type { LoadedGraph } from '../load-graph.ts';
import { examples, graphArgument, parsePath, setOption } from '../options.ts';
import type { Assignment } from '../options.ts';
import { bakeInBrowser } from '../record-in-browser.ts';
import { remark } from '../report.ts';
import { setParameters } from '../set-parameters.ts';
import { writeFiles } from '../write-files.ts';

interface Options extends ExportOptions {
  format: FormatId;
  out: string;
  set?: Assignment[];
}

const FLAGS = {
  controls: '--controls',
  material: '--material',
  keepInput: '--keep-input',
} as const;

function checkOptions(format: FormatId, given: ExportOptions): void {
  for (const option of Object.keys(given) as (keyof ExportOptions)[]) {
    const takers = Object.entries(FORMATS).flatMap(([id, { options }]) =>
      options.includes(option) ? id : [],
    );
    if (!takers.includes(format))
      throw new UsageFault(`error: ${FLAGS[option]} goes with --format ${takers.join(', ')}.`);
  }
}

function checkMaterial({ source, document }: LoadedGraph, id: string): void {
  const ids = materialNodes(document, library);
  if (ids.includes(id)) return;
  const others = ids.length > 0 ? `These do: ${ids.join(', ')}.` : 'The graph draws none.';
  throw new Fault(`${source}: error: No node "${id}" draws a mesh. ${others}`);
}

async function exportGraph(
  source: string,
  { format, out, set, ...options }: Options,
): Promise<void> {
  checkOptions(format, options);
  const graph = setParameters(await loadGraph(source), set);
  const plain = compileGraph(graph);
  if (options.material !== undefined) checkMaterial(graph, options.material);
  const notices = new Set<string>();
  const { files, notes } = await FORMATS[format]
    .run(
      {
        compile: (hosting) => (hosting ? compileHosted(graph, hosting) : plain),
        bake: (plan, kinds) => bakeInBrowser(source, plan, kinds, (notice) => notices.add(notice)),
        script: loadScript,
      },
      options,
    )
    .catch((error: unknown) => {
      throw error instanceof ExportRefusal
        ? new Fault(`${source}: error: ${error.message}`)
        : error;
    });
  const placed = files.map(({ name, content }) => ({ path: join(out, name), content }));
  await writeFiles(placed);
  for (const { path } of placed) console.log(path);
  for (const note of [...notices, ...notes]) remark(`note: ${note}`);
}

export function addExport(program: Command): void {
  const formats = Object.entries(FORMATS).map(
    ([id, { summary }]) => `  ${id.padEnd(16)}${summary}`,
  );
  program
    .command('export')
    .description('write the graph as code for another program')
    .addArgument(graphArgument())
    .addOption(
      new Option('--format <format>', 'see below')
        .choices(Object.keys(FORMATS))
        .makeOptionMandatory(),
    )
    .requiredOption('--out <dir>', 'the folder to write into; it is made if needed', parsePath)
    .addOption(setOption())
    .option('--controls', 'html: show a control for each parameter')
    .option('--material <node>', 'three: only the material of this Draw Mesh node')
    .option(
      '--keep-input',
      "postprocessing, shadertoy, isf: the graph's input picture, not the host's",
    )
    .addHelpText('after', `\nFormats:\n${formats.join('\n')}`)
    .addHelpText(
      'after',
      examples(
        'export risograph-ocean --format glsl --out shaders',
        'export sea.tidewire.json --format html --controls --out site',
        'export lake --format three --material water --out src/water',
      ),
    )
    .action(exportGraph);
}
