import { compile } from '../../src/compiler/compile.ts';
import { FORMATS } from '../../src/export/formats.ts';
import { hosted } from '../../src/library/host/hosted.ts';
import { library } from '../../src/library/library.ts';
import { loadScript } from '../../src/library/scripts.ts';
import { planOf } from './graphs.ts';

/** An export's notes, and its files by name. */
export async function exportOf(doc, format, options = {}, bake = async (plan) => plan) {
  const source = {
    compile(hosting) {
      if (!hosting) return planOf(doc);
      const { plan, diagnostics } = compile(...hosted(doc, library, hosting));
      if (!plan) throw new Error(JSON.stringify(diagnostics));
      return plan;
    },
    bake,
    script: loadScript,
  };
  const { files, notes } = await FORMATS[format].run(source, options);
  return { notes, files: Object.fromEntries(files.map(({ name, content }) => [name, content])) };
}
