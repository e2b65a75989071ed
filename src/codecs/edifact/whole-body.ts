import { EdifactEntry } from './entry.js';
import { unlessEmpty } from './envelope.js';
import type { RawSegment, Segment } from './segment.js';
import type { Body, Opening, Session } from './session.js';

/** A message that no profile maps: it is one record, with its segments as they are. */
export class WholeBody implements Body {
  readonly #segments: RawSegment[] = [];

  constructor(
    private readonly session: Session,
    private readonly opening: Opening,
  ) {}

  take(segment: Segment): void {
    const { session, opening } = this;
    session.extend(opening.passage, segment);
    if (session.kept && session.repertoire.generic) this.#segments.push(segment.raw());
  }

  end(): void {
    const { session } = this;
    const { named, outer, others, passage } = this.opening;
    const { holding, repertoire } = session;
    const envelope = session.envelopeFor(() => ({ ...outer, otherElements: unlessEmpty(others) }));
    const { generic } = repertoire;
    const values = generic ? session.recordOf(generic.id, { ...named, segments: this.#segments }, envelope) : {};
    holding.add(new EdifactEntry(holding.count + 1, values, generic !== undefined, passage, outer));
  }
}
