import { exportSource } from '../../../src/editor/export/export-source.ts';
import { FORMATS } from '../../../src/export/formats.ts';
import { graphLink } from '../../../src/graph/file/serialize-link.ts';
import { templates } from '../../../src/library/templates.ts';
import { compile } from './compile.ts';
import { bloom, chain, kawase } from './effects.ts';
import { ocean } from './ocean.ts';

window.cases = { ocean, chain, kawase, bloom, compile };
window.hashOf = async (doc) => (await graphLink(doc, '')).url;
window.exportedOcean = async () =>
  (await FORMATS.three.run(exportSource(templates.get('risograph-ocean')), {})).files;
