import type { ItemKind } from '../model/selection.ts';
import type { Anchor } from '../ui/floating.ts';
import type { MenuSections } from '../ui/menu.ts';
import type { Choices } from '../ui/search.ts';

/** What is open over the interface. */
class Overlays {
  dialog: 'start' | 'export' | 'shortcuts' | 'overwrite' | 'versions' | 'damage' | undefined =
    $state();
  picker: (Choices & { anchor: Anchor; onclose?: () => void }) | undefined = $state.raw();
  menu: { anchor: Anchor; label: string; sections: MenuSections } | undefined = $state.raw();
  /** The item on the canvas whose text is being typed. */
  renaming: { kind: ItemKind; id: string } | undefined = $state.raw();
}

export const overlays = new Overlays();
