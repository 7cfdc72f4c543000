export type JsonObject = Record<string, unknown>;

/** Turns a file of one version into the next. It sees the file before the schema has checked it. */
export type Migration = (file: JsonObject) => JsonObject;

/** The first entry takes version 1 to 2, and so on. Raising FORMAT_VERSION adds one. */
export const MIGRATIONS: readonly Migration[] = [];

export function migrate(
  file: JsonObject,
  version: number,
  migrations: readonly Migration[] = MIGRATIONS,
): JsonObject {
  return migrations
    .slice(version - 1)
    .reduce((older, step, index) => ({ ...step(older), tidewire: version + index + 1 }), file);
}
