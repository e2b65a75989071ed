import type { Zone } from '../../model/zone.js';
import type { Conventions } from './conventions.js';
import type { Problem } from './problem.js';
import type { SheetNumbers } from './sheet-numbers.js';

/** What reading a value needs to know of the file around it. */
export interface ValueContext {
  zone?: Zone | undefined;
  /** People typed this file: every usual spelling is read, and nothing counts as mended. */
  typed?: boolean | undefined;
  /** The separator in use, which hints at the decimal mark. */
  separator?: string | undefined;
  /** Present if the values were a sheet's. */
  workbook?: SheetNumbers | undefined;
  /** Absent where the codec cannot look through the file for them. */
  conventions?: Conventions | undefined;
}

/** Hears of a spelling that was put right. */
export type Mend = (problem: Problem) => void;
