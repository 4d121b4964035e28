const MOST_SHARED = 256;
const shared = new Map<string, object>();

/**
 * One object for all mode data with the same key, so that a deep stack of modes takes no more than its frames.
 * Neither the key nor the data may hold a slice of the text, which would stay alive.
 */
export function sharedData<Data extends object>(key: string, data: Data): Data {
  if (!shared.has(key)) {
    if (shared.size === MOST_SHARED) shared.clear();
    shared.set(key, data);
  }
  return shared.get(key) as Data;
}
