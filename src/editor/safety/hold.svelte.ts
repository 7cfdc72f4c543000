import type { GraphDocument } from '../../graph/document.ts';
import { library } from '../../library/library.ts';
import { hasCrashed, noteCrashed } from './crash-marks.ts';

export type HoldReason = 'crashed' | 'resets' | 'unrun';

export function hasUserCode(doc: GraphDocument): boolean {
  return [doc, ...Object.values(doc.subgraphs ?? {})].some(({ nodes }) =>
    Object.values(nodes).some(({ type }) => library.nodes.get(type)?.hasUserCode),
  );
}

/** Whether the open document is kept off the GPU, thumbnails and all, until the user runs it. */
class Hold {
  reason: HoldReason | undefined = $state();
  /** Where the open document would be reopened from: `draft:ID` or `template:ID`. */
  places: readonly string[] = [];

  open(places: readonly string[], isUnrun = false): void {
    this.places = places;
    this.reason = isUnrun ? 'unrun' : places.some(hasCrashed) ? 'crashed' : undefined;
  }

  /** The open document has been stored. */
  move(place: string): void {
    this.places = [place];
    if (this.reason && this.reason !== 'unrun') noteCrashed(this.places, true);
  }

  stop(): void {
    this.reason ??= 'resets';
    noteCrashed(this.places, true);
  }

  release(): void {
    this.reason = undefined;
    noteCrashed(this.places, false);
  }
}

export const hold = new Hold();
