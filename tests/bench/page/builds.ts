/** Today's code and the release's, each with its own compiler, nodes, GLSL and player. */
import * as releasedCompiler from '@release/src/compiler/compile.ts';
import { library as releasedLibrary } from '@release/src/library/library.ts';
import { Player as ReleasedPlayer } from '@release/src/runtime/player.ts';
import * as compiler from '../../../src/compiler/compile.ts';
import { library } from '../../../src/library/library.ts';
import { Player } from '../../../src/runtime/player.ts';

export const OURS = { ...compiler, library, Player };
export const RELEASE = {
  ...releasedCompiler,
  library: releasedLibrary,
  Player: ReleasedPlayer,
  // The release has its own word for leaving out still work.
  compile: (doc, nodes, options) =>
    releasedCompiler.compile(doc, nodes, {
      keepStill: !options.without?.includes('still-work'),
      ...options,
    }),
};
