export interface Offer {
  title: string;
  /** It is shown for as long as this holds. */
  stands(): boolean;
  accept(): void;
}

export interface Notice {
  text: string;
  kind: 'info' | 'error';
  offer?: Offer;
}

const INFO_MS = 4500;
const MOST_SHOWN = 3;

/** Short messages over the interface. An error or an offer stays until it is dismissed. */
class Notices {
  #all: readonly Notice[] = $state.raw([]);
  readonly shown: readonly Notice[] = $derived(
    this.#all.filter(({ offer }) => offer?.stands() ?? true),
  );

  info(text: string): void {
    const notice = this.#add({ text, kind: 'info' });
    setTimeout(() => this.dismiss(notice), INFO_MS);
  }

  error(text: string): void {
    this.#add({ text, kind: 'error' });
  }

  offer(text: string, offer: Offer): void {
    this.#add({ text, kind: 'info', offer });
  }

  dismiss(notice: Notice): void {
    this.#all = this.shown.filter((other) => other !== notice);
  }

  #add(notice: Notice): Notice {
    const others = this.shown.filter(({ text }) => text !== notice.text);
    this.#all = [...others, notice].slice(-MOST_SHOWN);
    return notice;
  }
}

export const notices = new Notices();

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
