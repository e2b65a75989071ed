import { Big, decimalOf } from '../../../model/decimal.js';
import type { DataRecord, Entry } from '../../../model/document.js';
import { children, optionalInteger, optionalText, text } from '../../../model/values.js';
import type { Handler, IncomingFile } from '../../handler.js';
import { admits } from '../admission.js';
import type { DuosConfig } from '../config.js';
import { LOADING } from '../findings.js';
import { onDials } from './dials.js';
import { loadReadings, type StatedReading } from './loading.js';
import type { Reading } from './store.js';

const MESSAGES = [
  { id: 'duos.300', type: 'scheduled', withdrawn: false },
  { id: 'duos.300S', type: 'meter-works', withdrawn: false },
  { id: 'duos.300W', type: 'scheduled', withdrawn: true },
];

type Message = (typeof MESSAGES)[number];

/** No list of read types is public: these first letters are inferred. */
const READ_TYPES: Record<string, string> = { E: 'estimate', C: 'customer' };

function usageFactorOf(values: DataRecord, timeslot: string | null): string | null {
  const factors = children(values, 'usageFactors').filter((factor) => factor.timeslot === timeslot);
  const last = (field: string): string | undefined =>
    factors.flatMap((factor) => optionalText(factor, field) ?? []).at(-1);
  return last('estimated') ?? last('actual') ?? null;
}

function statedReading(values: DataRecord, meter: DataRecord, register: DataRecord, message: Message): StatedReading {
  const timeslot = optionalText(register, 'timeslot');
  return {
    mprn: text(values, 'mprn'),
    meter: optionalText(meter, 'serial')?.toUpperCase() ?? '',
    register: text(register, 'register').replace(/^0+(?=.)/, ''),
    date: text(values, 'date'),
    type: READ_TYPES[optionalText(register, 'readType')?.charAt(0) ?? ''] ?? message.type,
    timeslot,
    reading: text(register, 'reading'),
    multiplier: optionalText(register, 'multiplier'),
    digits: optionalInteger(register, 'digits'),
    usageFactor: usageFactorOf(values, timeslot),
    received: text(values, 'date'),
    final: 0,
    withdrawn: message.withdrawn,
  };
}

/** A register's first message also tells where it stood before: its reading less its consumption. */
function openingOf(stated: StatedReading, register: DataRecord, known: Reading[]): StatedReading[] {
  const [date, consumption] = [optionalText(register, 'previousDate'), optionalText(register, 'consumption')];
  const isKnown = known.some((other) => other.meter === stated.meter && other.register === stated.register);
  if (isKnown || stated.withdrawn || stated.multiplier === '0' || !consumption) return [];
  if (!date || date >= stated.date) return [];
  const reading = onDials(new Big(stated.reading).minus(new Big(consumption).div(stated.multiplier ?? 1)), stated);
  if (reading.lt(0)) return [];
  return [{ ...stated, date, received: date, type: 'estimate', usageFactor: null, reading: decimalOf(reading) }];
}

function statedIn(file: IncomingFile, entry: Entry, known: Reading[], message: Message): StatedReading[] {
  return children(entry.values, 'meters').flatMap((meter) =>
    children(meter, 'registers').flatMap((register) => {
      const stated = statedReading(entry.values, meter, register, message);
      const unit = optionalText(register, 'unit') ?? 'KWH';
      if (unit === 'KWH') return [...openingOf(stated, register, known), stated];
      file.findings.record(entry, LOADING.notEnergy, `Register ${stated.register} counts ${unit} and was left out.`);
      return [];
    }),
  );
}

export const message300Handlers = MESSAGES.map(
  (message): Handler<DuosConfig> => ({
    id: message.id,
    async apply(file, { ledger, config }) {
      if (!admits(file, config)) return;
      await loadReadings(file, ledger, (entry, known) => statedIn(file, entry, known, message));
    },
  }),
);
