import type { GraphDocument } from '../../graph/document.ts';
import { parseDocument } from '../../graph/file/parse.ts';
import { salvageDocument } from '../../graph/file/salvage.ts';
import type { Damage } from '../../graph/file/salvage.ts';
import { describe } from '../files/graph-file.ts';
import { overlays } from '../state/overlays.svelte.ts';
import { notices } from '../ui/notices.svelte.ts';
import { alerts } from './alerts.svelte.ts';

/** The graph in a file, or its sound part. If there is neither, the user is told why. */
export function readGraph(
  name: string,
  bytes: ArrayBuffer,
): { document: GraphDocument; damage?: Damage[] } | undefined {
  const { document, diagnostics } = parseDocument(bytes);
  const salvage = document ? undefined : salvageDocument(bytes);
  if (salvage) return salvage;
  if (diagnostics.length > 0) notices[document ? 'info' : 'error'](describe(name, diagnostics));
  return document && { document };
}

/** What was wrong with the file that the open document was recovered from. */
class Recovery {
  damage: readonly Damage[] = $state.raw([]);

  report(name: string, damage: readonly Damage[]): void {
    this.damage = damage;
    const places = damage.length === 1 ? 'one place' : `${damage.length} places`;
    alerts.show(this, {
      tone: 'warning',
      title: `${name} is damaged in ${places}.`,
      text: 'This is a copy of its sound part. The file itself is left as it is.',
      actions: [{ label: 'Show what was set aside', run: () => (overlays.dialog = 'damage') }],
    });
  }

  clear(): void {
    alerts.clear(this);
  }
}

export const recovery = new Recovery();
