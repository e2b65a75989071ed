/** A piece of a file's text keeps the whole chunk that it was cut from in memory; a copy does not. */
export function detached<Key>(key: Key): Key | string {
  // To cut a text that was joined of two, V8 first copies them into one.
  return typeof key === 'string' ? ` ${key}`.slice(1) : key;
}
