import { untrack } from 'svelte';

export interface Alert {
  tone: 'danger' | 'warning';
  title: string;
  text: string;
  actions?: { label: string; run(): unknown }[];
}

/** What needs a decision, in bars above the editor. Each stays until it is dealt with. */
class Alerts {
  shown: readonly (readonly [subject: unknown, alert: Alert])[] = $state.raw([]);

  /** It takes the place of any other about the same subject. */
  show(subject: unknown, alert: Alert): void {
    this.shown = [...this.#without(subject), [subject, alert]];
  }

  clear(subject: unknown): void {
    const others = this.#without(subject);
    if (others.length < untrack(() => this.shown.length)) this.shown = others;
  }

  #without(subject: unknown): Alerts['shown'] {
    return untrack(() => this.shown).filter(([other]) => other !== subject);
  }
}

export const alerts = new Alerts();
