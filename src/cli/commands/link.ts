import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import { graphLink } from '../../graph/file/serialize-link.ts';
import { LOOPBACK, USUAL_PORT } from '../edit-server.ts';
import { Fault } from '../fault.ts';
import { loadGraph } from '../load-graph.ts';
import { examples, graphArgument, setOption } from '../options.ts';
import type { Assignment } from '../options.ts';
import { remark } from '../report.ts';
import { setParameters } from '../set-parameters.ts';

function parseEditorUrl(text: string): string {
  if (/^https?:/i.test(text) && URL.canParse(text)) return new URL(text).href;
  throw new InvalidArgumentError('Give an address that starts with http:// or https://.');
}

async function link(
  source: string,
  options: { editor: string; set?: Assignment[] },
): Promise<void> {
  const { document } = setParameters(await loadGraph(source), options.set);
  const { url, problem } = await graphLink(document, options.editor);
  if (!url) throw new Fault(`${source}: error: ${problem}`);
  console.log(url);
  if (problem) remark(`note: ${problem}`);
}

export function addLink(program: Command): void {
  program
    .command('link')
    .description('print a link that carries the whole graph')
    .addArgument(graphArgument())
    .option(
      '--editor <url>',
      'where the editor is served',
      parseEditorUrl,
      `http://${LOOPBACK}:${USUAL_PORT}/`,
    )
    .addOption(setOption())
    .addHelpText('after', examples('link sea.tidewire.json --editor https://example.com/tidewire/'))
    .action(link);
}
