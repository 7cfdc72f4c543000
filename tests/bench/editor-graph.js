/**
 * Rows of wired nodes. The output reads the node in the middle, which is the one that is dragged,
 * so that the GPU has little to do at any size and the editor's own work is what shows.
 */
export function gridGraph(columns, rows) {
  const nodes = {};
  for (let index = 0; index < columns * rows; index++) {
    const [column, row] = [index % columns, Math.floor(index / columns)];
    nodes[`n${index}`] = {
      type: column % 2 ? 'multiply' : 'add',
      at: [column * 240, row * 150],
      inputs: { a: column ? { from: `n${index - 1}.out` } : 0.1, b: 0.5 },
    };
  }
  const middle = `n${(rows >> 1) * columns + (columns >> 1)}`;
  const last = nodes[`n${columns * rows - 1}`];
  Object.assign(last, { type: 'output', inputs: { color: { from: `${middle}.out` } } });
  return { doc: { tidewire: 1, size: [320, 200], nodes }, middle };
}
