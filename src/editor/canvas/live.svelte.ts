import type { Point } from '../../graph/document.ts';
import type { Rect } from '../../graph/layout/boxes.ts';
import type { PortRef } from '../../graph/links.ts';
import type { Socket } from '../model/wiring.ts';

/** A wire with one end in a socket and the other on the pointer. */
export interface LooseWire {
  held: Socket;
  /** The id of the wire that was picked up, which is hidden meanwhile. */
  lifted?: string;
  refusal(other: PortRef): string | undefined;
}

/** What a gesture under way shows, which is no part of the document. */
class Live {
  wire: LooseWire | undefined = $state.raw();
  /** Where the loose wire ends, and what to say there. */
  wireEnd: { at: Point; refusal?: string } | undefined = $state.raw();
  /** The box that is selecting. */
  box: Rect | undefined = $state.raw();
  /** The id of the wire that the dragged node would be put into. */
  wireUnderNode: string | undefined = $state();
}

export const live = new Live();
