import type { DataRecord } from '../../../model/document.js';
import { UsageError } from '../../../model/errors.js';
import { type FindingKind, quoted } from '../../../model/finding.js';
import { flag, optionalInteger, optionalText, text } from '../../../model/values.js';
import type { Ledger } from '../../../store/ledger.js';
import type { Dataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import type { PathwayConfig } from '../config.js';
import { CODE, type Complaint } from '../findings.js';
import { allCodes, type Code, saveCodes } from './store.js';

interface CodeList {
  title: string;
  /** What one of its codes is called. */
  noun: string;
  kind: FindingKind;
  /** The field that holds the code. */
  field: string;
  more?: readonly string[];
}

const LISTS = {
  'valuation-types': {
    title: 'Valuation types',
    noun: 'valuation type',
    kind: CODE.type,
    field: 'code',
    more: ['sequence'],
  },
  'valuation-years': { title: 'Valuation years', noun: 'valuation year', kind: CODE.year, field: 'year' },
  rolls: { title: 'Valuation rolls', noun: 'roll', kind: CODE.roll, field: 'roll' },
  reasons: { title: 'Calculation reasons', noun: 'calculation reason', kind: CODE.reason, field: 'code' },
  'land-zones': { title: 'Land zone groups', noun: 'land zone group', kind: CODE.landZone, field: 'code' },
  'land-uses': { title: 'Land uses', noun: 'land use', kind: CODE.other, field: 'code' },
  'rate-types': { title: 'Rate types', noun: 'rate type', kind: CODE.other, field: 'code', more: ['unitBased'] },
  exemptions: { title: 'Non-rateable reasons', noun: 'non-rateable reason', kind: CODE.other, field: 'code' },
} satisfies Record<string, CodeList>;

export type ListName = keyof typeof LISTS;

/** The council's own lists of codes. */
export class CodeLists {
  readonly #lists = new Map<string, Map<string, Code>>();

  constructor(codes: Code[]) {
    for (const code of codes)
      this.#lists.set(code.list, (this.#lists.get(code.list) ?? new Map()).set(code.code, code));
  }

  static async load(ledger: Ledger): Promise<CodeLists> {
    return new CodeLists(await allCodes(ledger));
  }

  all(list: ListName): Code[] {
    return [...(this.#lists.get(list)?.values() ?? [])];
  }

  find(list: ListName, code: string): Code | undefined {
    return this.#lists.get(list)?.get(code.toUpperCase());
  }

  /** What is wrong with a code. A list that the council has not loaded allows any, but for the valuation types. */
  complaintAbout(list: ListName, code: string | null | undefined, field?: string): Complaint | undefined {
    const unchecked = !this.#lists.has(list) && list !== 'valuation-types';
    if (!code || unchecked || this.find(list, code)?.active) return undefined;
    const { kind, noun } = LISTS[list];
    return {
      kind,
      field,
      message: `${quoted(code)} is not an active ${noun}. Correct it, or add it to pathway.${list}.`,
    };
  }

  /** For what a person gives to a job. */
  demand(list: ListName, ...codes: (string | number)[]): void {
    for (const code of codes) {
      const complaint = this.complaintAbout(list, String(code));
      if (complaint) throw new UsageError(complaint.message);
    }
  }
}

function codeOf(list: string, { field }: CodeList, values: DataRecord): Code {
  return {
    list,
    code: text(values, field),
    description: optionalText(values, 'description'),
    active: Number(values.active !== false),
    sequence: optionalInteger(values, 'sequence'),
    unitBased: Number(flag(values, 'unitBased')),
  };
}

function listHandler([list, about]: [string, CodeList]): Handler<PathwayConfig> {
  return {
    id: `pathway.${list}`,
    async apply(file, { ledger, config }) {
      const entries = [];
      for await (const batch of file.batches()) entries.push(...batch);
      const given = entries.map((entry) => ({ entry, code: codeOf(list, about, entry.values) }));
      const stored = (await allCodes(ledger)).filter((code) => code.list === list);
      // Judged as the list will stand, so that one file can swap two sequences.
      const after = [
        ...new Map([...stored, ...given.map(({ code }) => code)].map((code) => [code.code, code])).values(),
      ];
      const digits = list === 'rolls' ? config.structure?.roll : undefined;
      for (const { entry, code } of given) {
        const twin =
          code.sequence && after.find((other) => other.sequence === code.sequence && other.code !== code.code);
        if (twin) {
          const message = `${code.code} and ${twin.code} both have tape sequence ${code.sequence}. Give each its own.`;
          file.findings.file(CODE.sequence, message, entry.locate('sequence'));
        }
        if (digits !== undefined && code.code.length !== digits) {
          const message = `A roll has ${digits} digits. Write ${quoted(code.code)} with its leading zeros.`;
          file.findings.record(entry, CODE.roll, message, { field: 'roll' });
        }
      }
      await saveCodes(
        ledger,
        given.flatMap(({ entry, code }) => (entry.refused ? [] : [code])),
      );
    },
  };
}

function listDataset([list, { title, field, more = [] }]: [string, CodeList]): Dataset {
  return {
    id: `pathway.${list}`,
    title,
    columns: [field, 'description', ...more, 'active'],
    async *rows({ ledger }) {
      yield (await allCodes(ledger))
        .filter((code) => code.list === list)
        .map((code) => ({ ...code, [field]: code.code, active: code.active === 1, unitBased: code.unitBased === 1 }));
    },
  };
}

export const codeListHandlers = Object.entries<CodeList>(LISTS).map(listHandler);
export const codeListDatasets = Object.entries<CodeList>(LISTS).map(listDataset);
