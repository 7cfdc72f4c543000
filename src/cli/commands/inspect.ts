import type { Command } from 'commander';
import { compileGraph, diagnose, GraphFault, loadGraph } from '../load-graph.ts';
import { examples, graphArgument, setOption } from '../options.ts';
import type { Assignment } from '../options.ts';
import { count, describe, printable, remark } from '../report.ts';
import { setParameters } from '../set-parameters.ts';

async function check(source: string): Promise<void> {
  const graph = await loadGraph(source);
  const { plan, diagnostics: all } = diagnose(graph);
  if (!plan || all.some(({ severity }) => severity === 'error')) throw new GraphFault(source, all);
  for (const warning of all) remark(describe(source, warning));
  const nodes = count(Object.keys(graph.document.nodes).length, 'node');
  const passes = `${plan.passes.length} ${plan.passes.length === 1 ? 'pass' : 'passes'}`;
  console.log(printable(`${source}: ok, ${nodes} in ${passes}`));
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description("report a graph's faults; needs no browser")
    .addArgument(graphArgument())
    .addHelpText('after', examples('check sea.tidewire.json'))
    .action(check);
}

export function addCompile(program: Command): void {
  program
    .command('compile')
    .description('print the Plan, with its passes and shaders, as JSON')
    .addArgument(graphArgument())
    .addOption(setOption())
    .addHelpText('after', examples('compile risograph-ocean > plan.json'))
    .action(async (source: string, options: { set?: Assignment[] }) => {
      const plan = compileGraph(setParameters(await loadGraph(source), options.set));
      console.log(JSON.stringify(plan, null, 2));
    });
}
