import * as v from 'valibot';
import { Remembered } from '../state/remembered.svelte.ts';

const inAnyTab = new Remembered('last-open', v.string(), '');
const inThisTab = new Remembered('last-open', v.string(), '', 'sessionStorage');

/** `draft:ID` or `template:ID`. A reloaded tab has its own, and a new tab takes the latest. */
export function lastOpen(): string {
  return inThisTab.value || inAnyTab.value;
}

export function rememberOpen(place: string): void {
  inAnyTab.value = inThisTab.value = place;
}
