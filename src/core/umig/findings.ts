import { error, type FindingKind, fault, warning } from '../../model/finding.js';

export const POINTS = {
  checkDigit: error('umig.check-digit', 'The check digit of a GSRN or GLN is wrong.'),
  unknown: fault('umig.unknown-access-point', 'The access point is not one that this grid operator manages.'),
  startAfterEnd: fault('umig.start-after-end', 'A period does not end after it starts.'),
  unknownRegion: fault('umig.unknown-region', 'The configuration gives no high hours for the region.'),
  noSupplier: fault('umig.no-supplier', 'A switch that starts a contract names no supplier.'),
  nothingToSuspend: fault('umig.nothing-to-suspend', 'A suspension starts on a day without quarter-hour values.'),
  laterSlice: warning('umig.later-slice', 'A time slice that starts after a switch names another supplier.'),
};

export const INDEXES = {
  time: fault('umig.index-time', 'An index is not on a quarter hour, or a daily index is not at midnight.'),
  future: error('umig.index-in-future', 'An index is dated more than a day after it arrived.'),
  tooEarly: error('umig.index-too-early', "An index is dated more than a year before the access point's first slice."),
  dials: fault('umig.index-dials', 'An index is negative, or has more digits than the meter has dials.'),
  falls: error('umig.index-falls', 'An index is below the one before it, and no dial rollover explains that.'),
  aboveNext: warning('umig.index-above-next', 'An index is above a later one that is already loaded.'),
  outsideSlices: warning('umig.index-outside-slices', 'The access point has no time slice at the time of an index.'),
  flagged: error('umig.meter-flag', 'The meter reported an event or an error with an index.'),
  unauthorised: error('umig.unauthorised-usage', 'A disconnected meter shows offtake or injection.'),
  corrupt: error('umig.corrupt-usage', 'A meter shows injection where no local production is declared.'),
  high: error('umig.high-usage', 'A meter shows more than the connection or the local production can deliver.'),
};

export const REQUESTS = {
  otherSupplier: fault('umig.other-supplier', 'A request names a supplier that is not its sender.'),
  repeated: fault('umig.repeated-request', 'The supplier has already made a request with this id.'),
  unknown: warning('umig.unknown-request', 'An answer refers to a request that was not made here.'),
  noGridOperator: fault('umig.no-grid-operator', 'The configuration does not say where requests go.'),
  shortNotice: warning('umig.short-notice', 'A request is for a date less than four working days ahead.'),
};

export const SERIES = {
  period: fault('umig.series-period', 'A series or a reading is not of whole days, or a series lacks a quarter hour.'),
  repeatedVolume: fault('umig.repeated-volume', 'A reading gives more than one volume for a register.'),
  unknownOriginal: warning('umig.unknown-original', 'A rectification names a reading that is not loaded.'),
  superseded: warning('umig.superseded', 'A later version of the values is already loaded, and stays.'),
};

export const UMIG_FINDINGS: readonly FindingKind[] = [POINTS, INDEXES, REQUESTS, SERIES].flatMap(Object.values);
