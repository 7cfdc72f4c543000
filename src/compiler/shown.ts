/** Finds the wire that a plan is to show. */
import { fits } from '../definition/conversion.ts';
import type { Diagnostic } from '../graph/diagnostic.ts';
import type { Analysis } from './analysis/analyze.ts';
import { flatNode, link, sourceType } from './analysis/flat-node.ts';
import type { Source } from './analysis/flat-node.ts';
import { DITHER } from './analysis/internal-nodes.ts';
import { siteAt } from './analysis/scope.ts';
import type { Site } from './analysis/scope.ts';
import { PlanFailure } from './fault.ts';

export interface View {
  path: readonly string[];
  output: string;
}

export interface Shown {
  site: Site;
  /** Missing when a fault that has been reported is in the way. */
  source?: Source;
}

function failure(
  code: string,
  message: string,
  path?: readonly string[],
  port?: string,
): PlanFailure {
  return new PlanFailure({ severity: 'error', code, message, path, port });
}

function dithered({ path, label }: Site, source: Source): Source {
  const dither = flatNode(DITHER, { path, label, name: 'dithered' });
  dither.inputs.set('color', source);
  return link(dither);
}

/** `raw` values are not going to eight bits, and get no dither. */
export function shownByOutput({ graph }: Analysis, diagnostics: Diagnostic[], raw: boolean): Shown {
  const [site, second] = [...graph.root.sites.values()].filter(
    ({ definition }) => definition?.role === 'output',
  );
  if (!site)
    throw failure('no-output', 'The graph has no Output node, so there is nothing to show.');
  if (second)
    throw failure(
      'several-outputs',
      `A graph has one Output node, and ${JSON.stringify(site.path[0])} is that already.`,
      second.path,
    );
  if (site.node.inputs?.color === undefined) {
    diagnostics.push({
      severity: 'warning',
      code: 'missing-input',
      message: 'Nothing is wired to the output yet.',
      path: site.path,
      port: 'color',
    });
  }
  const source = site.flat?.broken ? undefined : site.flat?.inputs.get('color');
  return {
    site,
    source: source && !raw && site.flat?.settings.dither ? dithered(site, source) : source,
  };
}

export function shownByView({ graph }: Analysis, { path, output }: View): Shown {
  const site = siteAt(graph.root, path);
  const source = site?.outputs.get(output);
  if (!site || !source || source.kind === 'literal')
    throw failure('unknown-port', `There is no output ${JSON.stringify(output)} to show.`, path);
  const type = sourceType(source);
  if (!fits(type, 'T'))
    throw failure(
      'type-mismatch',
      `A ${type} is not a picture, so it cannot be shown alone.`,
      path,
      output,
    );
  return { site, source };
}
