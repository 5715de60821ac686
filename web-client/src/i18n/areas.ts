type Messages = Record<string, string>;

/** A language's messages, by area and key. */
export type Areas = Record<string, Messages>;

/** Names each of a folder's files, such as `./roster.json`, by its area. */
export function areasOf(files: Record<string, Messages>): Areas {
  return Object.fromEntries(Object.entries(files).map(([path, texts]) => [path.slice(2, -".json".length), texts]));
}
