import { gs1Digit } from '../../../src/model/check-digits.js';
import { read } from '../reading.js';

const gs1 = (digits) => digits + gs1Digit(digits);

export const GRID = gs1('549999900000');
export const SUPPLIER = gs1('549999900090');
export const RIVAL = gs1('549999900091');
export const ean = (number) => gs1(`5499999${String(number).padStart(10, '0')}`);

export const UTILMD = 'UTILMD:D:07B:UN:E5BE05';
export const UTILTS = 'UTILTS:D:07B:UN:E5BE05';

export function message(reference, identifier, body) {
  return [`UNH+${reference}+${identifier}`, ...body, `UNT+${body.length + 2}+${reference}`];
}

export function group(reference, ...messages) {
  const head = `UNG+UTILMD+${SUPPLIER}:14+${GRID}:14+201109:0900+${reference}+UN+D:07B`;
  return [head, ...messages.flat(), `UNE+${messages.length}+${reference}`];
}

/** `parts` are messages or groups. `rest` follows the reference in UNB. */
export function interchange(parts, options = {}) {
  const { reference = 'I1', from = SUPPLIER, to = GRID, syntax = 'UNOC:3', una = "UNA:+.? '", rest = '' } = options;
  const head = `UNB+${syntax}+${from}:14+${to}:14+201109:0900+${reference}${rest}`;
  return `${una}${[head, ...parts.flat(), `UNZ+${parts.length}+${reference}`].join("'")}'`;
}

/** Segments 2 to 7 of a message of the profile. */
export function heading(code, { from = SUPPLIER, to = GRID, id = 'D1' } = {}) {
  const times = ['DTM+137:202011090900:203', 'DTM+735:?+0100:406'];
  return [`BGM+${code}::260+${id}+9+NA`, ...times, 'MKS+23', `NAD+MS+${from}::9`, `NAD+MR+${to}::9`];
}

export function request(id, point = ean(1), supplier = SUPPLIER) {
  return [
    `IDE+24+${id}`,
    'DTM+157:202011160000:203',
    'STS+7++SR3:BEL:260',
    `LOC+172+${point}::9`,
    `NAD+DDQ+${supplier}::9`,
  ];
}

export const requests = (reference, ...transactions) =>
  message(reference, UTILMD, [...heading('392'), ...transactions.flat()]);

/** A series from midnight on 9 November 2020, of up to 95 values. A value may bring further segments after a `'`. */
export function series(id, values, point = ean(1)) {
  const end = new Date(values.length * 900_000).toISOString().slice(11, 16).replace(':', '');
  return [
    `IDE+24+${id}`,
    `LOC+172+${point}::9`,
    `DTM+324:20201109000020201109${end}:719`,
    ...['DTM+354:15:806', 'MEA+AAZ++KWT', 'CCI+++E12::260', 'CAV+E17::260'],
    ...values.flatMap((value, index) => [`SEQ++${index + 1}`, ...`QTY+136:${value}`.split("'")]),
  ];
}

export const e13 = (reference, ...transactions) =>
  message(reference, UTILTS, [...heading('E13'), ...transactions.flat()]);

/** An interchange of one message that no table describes. */
export const free = (body, options) => interchange([message(1, 'ORDERS:D:96A:UN', body)], options);

export const readEdi = (content, options) => read('file.edi', content, options);

export const latin1 = (text) => Buffer.from(text, 'latin1');

/** A source that comes in pieces, cut at these positions. */
export function cutAt(bytes, cuts) {
  const bounds = [0, ...cuts.toSorted((a, b) => a - b), bytes.length];
  async function* open() {
    for (let at = 1; at < bounds.length; at++) yield bytes.subarray(bounds[at - 1], bounds[at]);
  }
  return { name: 'file.edi', size: bytes.length, open };
}
