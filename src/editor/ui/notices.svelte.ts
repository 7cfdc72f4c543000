export interface Notice {
  text: string;
  kind: 'info' | 'error';
}

const INFO_MS = 4500;
const MOST_SHOWN = 3;

/** Short messages over the interface. An error stays until it is dismissed. */
class Notices {
  shown: readonly Notice[] = $state.raw([]);

  info(text: string): void {
    const notice = this.#add({ text, kind: 'info' });
    setTimeout(() => this.dismiss(notice), INFO_MS);
  }

  error(text: string): void {
    this.#add({ text, kind: 'error' });
  }

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }

  #add(notice: Notice): Notice {
    const others = this.shown.filter(({ text }) => text !== notice.text);
    this.shown = [...others, notice].slice(-MOST_SHOWN);
    return notice;
  }
}

export const notices = new Notices();

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
