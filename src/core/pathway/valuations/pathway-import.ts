import type { PathwayContext } from '../config.js';
import type { CodeLists } from '../register/code-lists.js';
import { Extract } from './extract.js';
import type { Valuation } from './valuation.js';

/** The clean file that Pathway loads. It holds each valuation once: when gridpost loads it. */
export class PathwayImport {
  readonly #extract: Extract;

  constructor(
    private readonly context: PathwayContext,
    codes: CodeLists,
  ) {
    this.#extract = new Extract(context.formats.get(context.config.importFormat), codes.all('valuation-types'));
  }

  /** With the amounts that were carried over too: in Pathway a new correction has only what its record gives. */
  add(valuation: Valuation): void {
    const { vgNumber, tenancy, year, effective, correction, reason, calculated, description, remarks } = valuation;
    const facts = { vgNumber, tenancy, year, effective, correction, reason, calculated, description, remarks };
    this.#extract.add(facts, valuation.amounts);
  }

  /** Gives the file's name, unless it would be empty. Throws `Unreadable` at a value that does not fit. */
  async send(): Promise<string | null> {
    if (this.#extract.count === 0) return null;
    return (await this.#extract.send('pathway-import', this.context.config.importTo, this.context)).name;
  }
}
