/** Takes the place of src/runtime/media/load.ts in the player of a graph that has no media. */
export function loadMedia(): never {
  throw new Error('This player was exported without pictures, video and lettering.');
}
