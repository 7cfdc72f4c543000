import { resolve } from 'node:path';
import type { Command } from 'commander';
import { compile } from '../../compiler/compile.ts';
import { serializeDocument } from '../../graph/file/serialize.ts';
import { library } from '../../library/library.ts';
import { UsageFault } from '../fault.ts';
import { importFile } from '../import-file.ts';
import { GraphFault } from '../load-graph.ts';
import { examples, parsePath } from '../options.ts';
import { describe, remark } from '../report.ts';
import { writeFiles } from '../write-files.ts';

async function importGraph(source: string, { out }: { out: string }): Promise<void> {
  if (resolve(source) === resolve(out))
    throw new UsageFault('error: --out would overwrite the shader itself.');
  const { document, diagnostics } = importFile(source);
  if (!document) throw new GraphFault(source, diagnostics);
  // The importer has passed on its nodes' warnings already.
  const { plan, diagnostics: compiled } = compile(document, library);
  const all = [...diagnostics, ...compiled.filter(({ severity }) => severity === 'error')];
  if (!plan) throw new GraphFault(source, all);
  for (const diagnostic of all) remark(describe(source, diagnostic));
  await writeFiles([{ path: out, content: serializeDocument(document) }]);
  console.log(out);
}

export function addImport(program: Command): void {
  program
    .command('import')
    .description(
      'turn a shader from Shadertoy, ISF, Three.js, p5.js, twigl and others into a graph',
    )
    .argument('<file>', 'the shader; its format is told from its content')
    .requiredOption('--out <graph>', 'the graph file to write', parsePath)
    .addHelpText(
      'after',
      examples(
        'import Bloom.fs --out bloom.tidewire.json',
        'import shader.json --out toy.tidewire.json',
      ),
    )
    .action(importGraph);
}
