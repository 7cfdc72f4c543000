const amount = (value, unit) => `${Number(value.toPrecision(3))} ${unit}`;

export function printRow({ name, title, ours, peer, unit = 'ms', target, notes = [] }) {
  const result = peer === undefined ? ours : ours / peer;
  const figures =
    peer === undefined
      ? amount(ours, unit)
      : `${amount(ours, unit)} against ${amount(peer, unit)} = ${result.toFixed(2)}×`;
  const verdict =
    target === undefined ? '' : ` (target ${target}: ${result <= target ? 'met' : 'MISSED'})`;
  console.log(`${name}: ${title}\n  ${figures}${verdict}`);
  for (const note of notes) console.log(`  ${note}`);
  console.log();
}
