import { compile } from '../../compiler/compile.ts';
import type { ExportSource } from '../../export/formats.ts';
import type { Diagnostic } from '../../graph/diagnostic.ts';
import type { GraphDocument } from '../../graph/document.ts';
import { hosted } from '../../library/host/hosted.ts';
import { library } from '../../library/library.ts';
import { loadScript } from '../../library/scripts.ts';
import { bakeTextures } from '../../runtime/media/bake.ts';

function describe(diagnostics: readonly Diagnostic[]): string {
  const { path, message } = diagnostics.find(({ severity }) => severity === 'error') ?? {};
  const place = path?.length ? ` at the node ${JSON.stringify(path.join('/'))}` : '';
  return `The graph has a fault${place}. ${message ?? ''}`;
}

export function exportSource(doc: GraphDocument): ExportSource {
  return {
    compile(hosting) {
      const { plan, diagnostics } = hosting
        ? compile(...hosted(doc, library, hosting))
        : compile(doc, library);
      if (!plan) throw new Error(describe(diagnostics));
      return plan;
    },
    bake: bakeTextures,
    script: loadScript,
  };
}
