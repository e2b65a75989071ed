/** A piece of a file's text keeps the whole chunk that it was cut from in memory; a copy does not. */
export function detached<Key>(key: Key): Key {
  return typeof key === 'string' ? structuredClone(key) : key;
}
