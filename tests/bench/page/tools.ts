import { exportSource } from '../../../src/editor/export/export-source.ts';
import { FORMATS } from '../../../src/export/formats.ts';
import { graphLink } from '../../../src/graph/file/serialize-link.ts';
import ocean from '../../fixtures/format-1/risograph-ocean.tidewire.json';

window.hashOf = async (doc) => (await graphLink(doc, '')).url;
window.exportedOcean = async () => (await FORMATS.three.run(exportSource(ocean), {})).files;
