import type { DataRecord } from '../../../model/document.js';
import { monthOf } from '../../../model/time.js';
import { optionalText, text } from '../../../model/values.js';
import { pagesOf } from '../../../store/rows.js';
import type { Curve, Dataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import type { SimelConfig } from '../config.js';
import { AGGREGATION_FIELDS } from '../inventory/subjects.js';
import { SUPERSEDED } from '../objections/findings.js';
import { isWellNamed, rankOf } from './naming.js';
import { editionOf, type PublishedRow, savePublished, startEdition } from './store.js';

interface Publication {
  format: string;
  dataset: string;
  title: string;
  columns: readonly string[];
  curve?: Curve;
}

const HOURLY = { start: 'start', end: 'end', values: ['energy'], unit: 'kWh' };

const PUBLICATIONS: readonly Publication[] = [
  {
    format: 'simel.CUPS-published',
    dataset: 'simel.published-points',
    title: 'Supply points of types 1 and 2',
    columns: ['cups', 'from', 'to', ...AGGREGATION_FIELDS, 'name', 'taxId', 'connection', 'power', 'cnae'],
  },
  {
    format: 'simel.AGCL-published',
    dataset: 'simel.published-aggregations',
    title: 'Aggregations',
    columns: [...AGGREGATION_FIELDS, 'from', 'to'],
  },
  {
    format: 'simel.EPFPF',
    dataset: 'simel.published-measures',
    title: 'Hourly energy of supply points',
    columns: ['cups', 'magnitude', 'start', 'end', 'energy', 'firm', 'method'],
    curve: { ...HOURLY, series: ['cups', 'magnitude', 'party'] },
  },
  {
    format: 'simel.ACUM',
    dataset: 'simel.published-totals',
    title: 'Monthly energy of supply points',
    columns: [
      'cups',
      'magnitude',
      ...['total', 'main', 'redundant', 'estimated'].flatMap((name) => [name, `${name}Hours`]),
    ],
  },
  {
    format: 'simel.MAGCLOS',
    dataset: 'simel.published-aggregated-measures',
    title: 'Hourly energy of aggregations',
    columns: [...AGGREGATION_FIELDS, 'demandType', 'magnitude', 'start', 'end', 'energy', 'points'],
    curve: { ...HOURLY, series: [...AGGREGATION_FIELDS, 'demandType', 'magnitude', 'party'] },
  },
  {
    format: 'simel.INMECLOS',
    dataset: 'simel.published-monthly-energy',
    title: 'Monthly energy of supply points of types 3 to 5',
    columns: [
      ...['cups', 'from', 'to', ...AGGREGATION_FIELDS, 'demandType'],
      ...['activeIn', 'activeOut', 'reactive1', 'reactive2', 'reactive3', 'reactive4'],
    ],
  },
];

/** A publication is whole, so each edition replaces the one before, with the records that it no longer has. */
function handlerOf({ format }: Publication): Handler<SimelConfig> {
  return {
    id: format,
    role: 'participant',
    async apply(file, { ledger }) {
      if (!isWellNamed(file)) return;
      const { header, name } = file;
      const period = optionalText(header, 'day') ?? text(header, 'month');
      const party = text(header, 'party');
      const publication = [period, party, header.side, header.activity, format].join(' ');
      const rank = rankOf(header);
      const latest = await editionOf(ledger, publication);
      if (latest && latest.rank > rank) {
        file.findings.file(SUPERSEDED, `${latest.name} is later and stays in force. Nothing of this file was loaded.`);
        return;
      }
      await startEdition(ledger, format, { publication, rank, name });
      const about = {
        format,
        publication,
        party,
        month: monthOf(period),
        closure: optionalText(header, 'closure'),
        file: file.id,
      };
      for await (const entries of file.batches({ all: true })) {
        const sound = entries.filter(({ refused }) => !refused);
        await savePublished(
          ledger,
          sound.map(({ number, values }) => ({ ...about, number, record: JSON.stringify(values) })),
        );
      }
    },
  };
}

function datasetOf({ format, dataset, title, columns, curve }: Publication): Dataset {
  const recordOf = ({ record, month, party, closure, file }: PublishedRow): DataRecord => {
    const values: DataRecord = JSON.parse(record);
    const own = Object.fromEntries(columns.map((column) => [column, values[column] ?? null]));
    return { month, party, closure, ...own, file: String(file) };
  };
  return {
    id: dataset,
    role: 'participant',
    title: `${title}, as the operator has published to us`,
    columns: ['month', 'party', 'closure', ...columns, 'file'],
    ...(curve && { curve }),
    async *rows({ ledger }, { month }) {
      const where = { format, month: month || undefined };
      for await (const rows of pagesOf<PublishedRow>(ledger, 'simel_published', {
        key: ['publication', 'number'],
        where,
      })) {
        yield rows.map(recordOf);
      }
    },
  };
}

export const publications = { handlers: PUBLICATIONS.map(handlerOf), datasets: PUBLICATIONS.map(datasetOf) };
