import { error, type FindingKind, fault, warning } from '../../model/finding.js';

export const LOADING = {
  negative: fault('duos.negative', 'A measure, reading or capacity is negative.'),
  period: fault('duos.empty-period', 'A period does not end after it starts.'),
  incomplete: fault('duos.incomplete', 'A row lacks a value that its kind needs, or has one that it cannot have.'),
  notWhole: fault('duos.not-whole', 'A file that counts only as a whole has a refused record.'),
  wrongSender: fault('duos.wrong-sender', 'The file does not come from the party that may send it.'),
  wrongRecipient: error('duos.wrong-recipient', 'The file is addressed to another supplier.'),
  band: fault('duos.invalid-band', "A band's months, days or times cannot be read."),
  unbillableBand: warning('duos.unbillable-band', 'A band has no column in the detail file, so billing would stop.'),
  unknownPoint: fault('duos.unknown-point', 'The meter point is not known on that date.'),
  pointNotLoaded: warning('duos.point-not-loaded', 'Meter data was kept for a point that is not known yet.'),
  superseded: warning('duos.period-superseded', "A meter point's row replaces one that started within its period."),
  tariffDiffers: warning('duos.tariff-differs', 'A stated tariff is not the one that the determination table gives.'),
  retrospective: fault('duos.retrospective-change', 'A change of usage or MIC would reach into a billed period.'),
  notHalfHour: fault('duos.not-a-half-hour', 'An interval is not a half hour of its day, or is given twice.'),
  repeated: warning('duos.interval-repeated', 'A file has two values for one half hour. The later is kept.'),
  rivalRow: fault('duos.rival-row', 'A file has two different charges or prices under one key.'),
  rowRepeated: warning('duos.row-repeated', 'A file has two different rows under one key. The later is kept.'),
  oldVersion: warning('duos.old-version', 'Intervals were passed over, because a later version of the day is loaded.'),
  implausible: fault('duos.implausible-reading', 'A reading does not fit its register.'),
  withdrawn: warning('duos.reading-withdrawn', 'A reading contradicts an earlier one, which is withdrawn.'),
  registerDiffers: warning('duos.register-differs', "The register's next reading has another multiplier or timeslot."),
  noSuchReading: fault('duos.no-such-reading', 'A withdrawal names no reading that is known.'),
  notEnergy: warning('duos.register-not-billed', 'A register does not count kWh, and is not billed.'),
  alreadyBilled: fault('duos.already-billed', 'A transaction or PSO entry has been invoiced and cannot change.'),
  vat: warning('duos.vat-differs', "An item's VAT is not the configured percentage of its total."),
  replaced: warning('duos.invoice-replaced', 'A bill replaces an earlier copy with its invoice number.'),
};

/** What stops a charge from being worked out. Only a warning lets its period be billed. */
export const GAPS = {
  tariff: fault('duos.no-tariff', 'A meter point has no tariff, and no rule determines one.'),
  rate: fault('duos.no-rate', 'No rate or price is in force for something that must be charged.'),
  band: fault('duos.no-band', "A half hour is in none of its tariff's bands, or a rate names a band that is not one."),
  column: fault('duos.no-column', 'A charge is in a band that has no column in the detail file.'),
  intervals: fault('duos.missing-intervals', 'Half hours are missing from a period.'),
  reactive: warning('duos.no-reactive-metering', 'A point has no reactive data at all, so kVA is taken to be kW.'),
  reading: fault('duos.no-reading', 'A register has no reading to start from, or nothing to estimate from.'),
  schedule: fault('duos.no-read-schedule', "A point's read cycle has no date in the month or after it."),
  supplier: fault('duos.no-supplier', 'No supplier is registered in the period of an adjustment.'),
  adjustment: fault('duos.unknown-adjustment', "A billed adjustment is not among the supplier's own."),
  history: warning('duos.short-history', 'A capacity was reviewed on less than twelve full months of data.'),
};

export const DUOS_FINDINGS: readonly FindingKind[] = [LOADING, GAPS].flatMap(Object.values);
