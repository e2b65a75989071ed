import type { Column } from '../../../codecs/codec.js';
import type { Entry } from '../../../model/document.js';
import { Unreadable } from '../../../model/finding.js';
import type { IncomingFile } from '../../handler.js';
import type { PathwayContext } from '../config.js';
import { SUPPLY } from '../findings.js';
import type { CodeLists } from '../register/code-lists.js';
import type { Assessment } from '../register/store.js';
import type { Unit } from '../register/vg-number.js';
import type { SupplySettings } from './settings.js';

/** One Valuer General Update: a file, with the settings of this attempt. */
export interface Run {
  file: IncomingFile<SupplySettings>;
  settings: SupplySettings;
  context: PathwayContext;
  codes: CodeLists;
  /** The layout's own, then any others that the file has. */
  columns: Pick<Column, 'name' | 'type'>[];
  /** The file's titles, and not the layout, say which columns it has. */
  open: boolean;
}

/** A record, matched to what it is about. */
export interface Line {
  entry: Entry;
  unit: Unit;
  /** The first current one that is linked to it. It is looked up only for runs that use it. */
  assessment: Assessment | undefined;
  /** All the current ones, under the same condition. */
  assessments: Assessment[];
  /** It meets the tracking criteria, if there are any. */
  tracked: boolean;
}

/** One of the things that a run loads. Every part checks a batch before any part applies it. */
export interface Part {
  updates: boolean;
  /** Gets refused and untracked lines too. With `binding` false it must refuse none. */
  check(lines: Line[], binding: boolean): Promise<void>;
  /** Reports on each line, and loads those that no earlier attempt has. */
  apply(lines: Line[]): Promise<void>;
  finish(): Promise<void>;
}

export function isLive({ entry, tracked }: Line): boolean {
  return tracked && !entry.refused;
}

export function numbersOf(lines: { unit: Unit }[]): string[] {
  return lines.map(({ unit }) => unit.vgNumber);
}

/** The year of a run that needs one. */
export function yearOf({ settings, codes, file }: Run): number {
  if (settings.year === undefined) {
    throw new Unreadable(
      SUPPLY.settings,
      "Say which valuation year this is: --set year=yyyy, or in the partner's settings.",
    );
  }
  const complaint = codes.complaintAbout('valuation-years', String(settings.year));
  if (complaint) file.findings.file(complaint.kind, complaint.message, { value: String(settings.year) });
  return settings.year;
}
