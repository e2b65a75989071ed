export const ENCODINGS = ['utf-8', 'ascii', 'latin1', 'latin9', 'windows-1252', 'cp437', 'cp850', 'utf-16le'] as const;

export type Encoding = (typeof ENCODINGS)[number];

/** The registered name of each, as XML declares it. */
export const REGISTERED_NAMES: Record<Encoding, string> = {
  'utf-8': 'UTF-8',
  ascii: 'US-ASCII',
  latin1: 'ISO-8859-1',
  latin9: 'ISO-8859-15',
  'windows-1252': 'windows-1252',
  cp437: 'IBM437',
  cp850: 'IBM850',
  'utf-16le': 'UTF-16',
};

function plain(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, '');
}

/** The encoding that goes by a name such as `UTF8`, `Latin-1`, `ISO-8859-15` or `cp1252`. */
export function encodingNamed(name: string): Encoding | undefined {
  const wanted = plain(name).replace(/^cp1252$/, 'windows1252');
  return ENCODINGS.find((encoding) => plain(encoding) === wanted || plain(REGISTERED_NAMES[encoding]) === wanted);
}
