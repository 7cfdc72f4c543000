/** Each has half the pixels of the one before. */
const SCALES = [1, 0.71, 0.5, 0.35];
const SLOW = { seconds: 1 / 20, frames: 5 };
/** Twice this is still not slow, so a step up is not taken back. */
const QUICK = { seconds: 1 / 45, frames: 45 };

/** Chooses a resolution from how long frames take. One stall changes nothing. */
export class Governor {
  #level = 0;
  #slow = 0;
  #quick = 0;

  get scale(): number {
    return SCALES[this.#level]!;
  }

  note(frameSeconds: number): void {
    this.#slow = frameSeconds > SLOW.seconds ? this.#slow + 1 : 0;
    this.#quick = frameSeconds < QUICK.seconds ? this.#quick + 1 : 0;
    if (this.#slow >= SLOW.frames) this.#moveTo(Math.min(this.#level + 1, SCALES.length - 1));
    else if (this.#quick >= QUICK.frames) this.#moveTo(Math.max(this.#level - 1, 0));
  }

  reset(): void {
    this.#moveTo(0);
  }

  #moveTo(level: number): void {
    [this.#level, this.#slow, this.#quick] = [level, 0, 0];
  }
}
