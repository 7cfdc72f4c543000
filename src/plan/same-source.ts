/** Compares textures or geometries field by field, so that a file's megabytes are never copied. */
export function isSameSource<Source extends object>(a: Source, b: Source): boolean {
  const keys = Object.keys(a) as (keyof Source)[];
  return (
    keys.length === Object.keys(b).length &&
    keys.every(
      (key) =>
        a[key] === b[key] ||
        (typeof a[key] === 'object' && JSON.stringify(a[key]) === JSON.stringify(b[key])),
    )
  );
}
