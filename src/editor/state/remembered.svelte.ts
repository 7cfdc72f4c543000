import * as v from 'valibot';

/** A preference kept in the browser. One that is missing, damaged or cannot be stored is no fault. */
export class Remembered<T> {
  readonly #key: string;
  #value: T;

  constructor(
    name: string,
    schema: v.GenericSchema<T>,
    fallback: NoInfer<T>,
    private readonly storage: 'localStorage' | 'sessionStorage' = 'localStorage',
  ) {
    this.#key = `tidewire:${name}`;
    let value = fallback;
    try {
      value = v.parse(schema, JSON.parse(window[storage].getItem(this.#key) ?? ''));
    } catch {
      // The fallback stands.
    }
    this.#value = $state.raw(value);
  }

  get value(): T {
    return this.#value;
  }

  set value(value: T) {
    this.#value = value;
    try {
      window[this.storage].setItem(this.#key, JSON.stringify(value));
    } catch {
      // It still holds until the page is closed.
    }
  }
}
