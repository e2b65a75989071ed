import type { Catalog } from '../../formats/catalog.js';
import type { Profile } from '../../formats/edifact/profile.js';
import type { Definition } from '../../formats/schema/definition.js';
import { Unreadable } from '../../model/finding.js';
import { Findings } from '../../model/findings.js';
import type { Limits } from '../../model/limits.js';
import type { Source } from '../../model/source.js';
import { FORMAT } from '../findings.js';
import { feed } from './feed.js';
import { fittingProfiles, isOf, Repertoire } from './repertoire.js';
import { type Scanner, UNH } from './scanner.js';
import type { Segment } from './segment.js';

const GENERIC = 'edifact';

/** Notes the formats of a file's transactions, and reads no more of it than that needs. */
class Survey {
  readonly formats = new Set<string>();
  /** Formats that nothing tells apart. */
  rivals: string[] = [];
  #identifier: readonly string[] | undefined;
  /** The profiles of the message in hand, while its transactions must be looked at. */
  #candidates: Profile[] = [];
  #marked: Set<Profile> | undefined;

  constructor(private readonly repertoire: Repertoire) {}

  read(scanner: Scanner): void {
    const { segment } = scanner;
    while (scanner.next()) {
      if (this.#identifier) this.#choose(this.#identifier, segment);
      if (segment.code === UNH) {
        this.endMessage();
        this.#identifier = this.repertoire.identifierIn(segment);
      } else if (this.#candidates.length > 0) this.#look(segment);
      else scanner.skipBody();
    }
  }

  endMessage(): void {
    if (this.#candidates.length > 0) this.#endTransaction();
    this.#candidates = [];
    this.#marked = undefined;
  }

  #choose(identifier: readonly string[], segment: Segment): void {
    const candidates = this.repertoire.candidates(identifier, segment);
    this.#identifier = undefined;
    if (candidates.length > 1) this.#candidates = candidates;
    else this.formats.add(candidates[0]?.definition.id ?? GENERIC);
  }

  #look(segment: Segment): void {
    if (this.#candidates.some(({ trigger }) => isOf(segment, trigger))) {
      if (this.#marked) this.#endTransaction();
      this.#marked = new Set();
    }
    for (const profile of this.#candidates) if (profile.mark && isOf(segment, profile.mark)) this.#marked?.add(profile);
  }

  #endTransaction(): void {
    const ids = fittingProfiles(this.#candidates, this.#marked ?? new Set()).map(({ definition }) => definition.id);
    for (const id of ids) this.formats.add(id);
    if (ids.length > 1) this.rivals = ids;
  }
}

/** The format of an EDIFACT file: that of all its transactions, one that mixes them, or else the generic one. */
export async function formatOfInterchanges(source: Source, catalog: Catalog, limits: Limits): Promise<Definition> {
  const formats = catalog.all.filter((definition) => definition.codec === 'edifact');
  const survey = new Survey(new Repertoire(formats.filter(({ mixes }) => !mixes)));
  try {
    for await (const scanner of feed(source, { limits, findings: new Findings({ cap: 0 }) })) survey.read(scanner);
  } catch (error) {
    // The reading proper reports it.
    if (!(error instanceof Unreadable)) throw error;
  }
  survey.endMessage();
  if (survey.rivals.length > 0) {
    throw new Unreadable(FORMAT.unknown, `The file could be ${survey.rivals.join(' or ')}. Give --format.`);
  }
  const found = [...survey.formats];
  if (found.length <= 1) return catalog.get(found[0] ?? GENERIC);
  return formats.find(({ mixes }) => found.every((id) => mixes?.includes(id))) ?? catalog.get(GENERIC);
}
