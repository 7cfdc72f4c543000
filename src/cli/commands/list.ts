import type { Command } from 'commander';
import { library } from '../../library/library.ts';
import { templates } from '../../library/templates.ts';
import { examples } from '../options.ts';

function firstSentence(text: string): string {
  return /^.*?\.(?=\s|$)/s.exec(text)?.[0] ?? text;
}

function table(rows: [id: string, text: string][], indent = ''): string {
  const width = Math.max(...rows.map(([id]) => id.length));
  return rows
    .map(([id, text]) => `${indent}${id.padEnd(width)}  ${firstSentence(text)}`)
    .join('\n');
}

function listNodes({ json }: { json?: boolean }): void {
  const nodes = [...library.nodes.values()].map(
    ({ id, title, category, help, keywords = [], inputs, outputs }) => ({
      id,
      title,
      category,
      help,
      keywords,
      inputs,
      outputs,
    }),
  );
  if (json) return console.log(JSON.stringify(nodes, null, 2));
  const sections = [...new Set(nodes.map(({ category }) => category))].map((name) => {
    const members = nodes.filter(({ category }) => category === name);
    return `${name}\n${table(
      members.map(({ id, help }) => [id, help]),
      '  ',
    )}`;
  });
  console.log(sections.join('\n\n'));
}

function listTemplates({ json }: { json?: boolean }): void {
  const list = [...templates].map(
    ([id, { name = id, description = '', size, parameters = {} }]) => ({
      id,
      name,
      description,
      size,
      parameters,
    }),
  );
  if (json) return console.log(JSON.stringify(list, null, 2));
  console.log(table(list.map(({ id, name, description }) => [id, description || name])));
}

export function addLists(program: Command): void {
  program
    .command('nodes')
    .description('list the node types')
    .option('--json', 'print them as JSON, with their ports')
    .addHelpText('after', examples('nodes', 'nodes --json'))
    .action(listNodes);
  program
    .command('templates')
    .description('list the bundled graphs')
    .option('--json', 'print them as JSON, with their parameters')
    .addHelpText('after', examples('templates', 'templates --json'))
    .action(listTemplates);
}
