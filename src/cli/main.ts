import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { addEdit } from './commands/edit.ts';
import { addExport } from './commands/export.ts';
import { addImport } from './commands/import.ts';
import { addCheck, addCompile } from './commands/inspect.ts';
import { addLink } from './commands/link.ts';
import { addLists } from './commands/list.ts';
import { addRender } from './commands/render.ts';
import type { Site } from './edit-server.ts';
import { causeOf, errorCode, Fault } from './fault.ts';
import { examples } from './options.ts';
import { remark } from './report.ts';

function createProgram(openSite: () => Promise<Site>): Command {
  const program = new Command('tidewire')
    .description(description)
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help for usage and examples.')
    .addHelpText(
      'after',
      examples(
        'edit sea.tidewire.json',
        'render risograph-ocean --time 3 --frames 8 --out riso.png',
        'export risograph-ocean --format html --out site',
      ),
    );
  addEdit(program, openSite);
  addCheck(program);
  addCompile(program);
  addExport(program);
  addRender(program);
  addLink(program);
  addImport(program);
  addLists(program);
  return program;
}

/** Gives the exit code: 0 on success, 1 for a fault in the input, 2 for wrong usage. */
export async function main(args: string[], openSite: () => Promise<Site>): Promise<number> {
  // A reader such as `head` may stop listening early.
  process.stdout.on('error', (error) => process.exit(errorCode(error) === 'EPIPE' ? 0 : 1));
  try {
    await createProgram(openSite).parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (error instanceof Fault) {
      remark(error.message);
      return error.exitCode;
    }
    if (process.env.TIDEWIRE_DEBUG) throw error;
    remark(`error: Tidewire failed: ${causeOf(error)}\nSet TIDEWIRE_DEBUG=1 to see where.`);
    return 1;
  }
}
