import type { Station, Structure } from '../../formats/edifact/structure.js';
import type { Complaint } from './element-check.js';
import { SYNTAX } from './findings.js';

/** Follows one message through its table. */
export class StructureWalk {
  #station: Station;
  /** How often each segment or group has come since it was last entered. */
  readonly #counts: number[];

  constructor(
    structure: Structure,
    private readonly complain: Complaint,
    private readonly missed: (tag: string) => void,
  ) {
    this.#station = structure.start;
    this.#counts = new Array(structure.stations.length).fill(0);
  }

  /** How many more times a group may come. */
  roomAt({ most, index }: Station): number {
    return most - (this.#counts[index] ?? 0);
  }

  /** Counts repeats of the group in hand that were read without stepping through them. */
  repeat({ index }: Station, times: number): void {
    this.#counts[index] = (this.#counts[index] ?? 0) + times;
  }

  /** The place of the next segment, unless it has none. */
  step(code: number): Station | undefined {
    const move = this.#station.moves.get(code);
    if (!move) {
      this.complain(SYNTAX.misplaced, `may not come after ${this.#station.tag} here. Move or remove it.`);
      return undefined;
    }
    const { to, repeats, skipped } = move;
    if (skipped.length > 0) for (const { tag } of skipped) this.missed(tag);
    const count = repeats ? (this.#counts[to.index] ?? 0) + 1 : 1;
    this.#counts[to.index] = count;
    if (count === to.most + 1) {
      const message = `comes too often: at most ${to.most} may stand here. Remove it, or start a new message.`;
      this.complain(to.startsGroup ? SYNTAX.groupRepeats : SYNTAX.repeats, message);
    }
    this.#station = to;
    return to;
  }
}
