import { error, type FindingKind, fault, warning } from '../../model/finding.js';

/** A finding with the text that the concentrator answers it with. */
export interface SimelKind extends FindingKind {
  answer: string;
}

export function answered(kind: FindingKind, answer: string): SimelKind {
  return { ...kind, answer };
}

export const FILE = {
  wrongName: answered(
    fault('simel.wrong-file-name', 'The name is not that of a file which the concentrator takes.'),
    'Nombre de fichero incorrecto',
  ),
  wrongSender: answered(
    fault('simel.wrong-sender', "The sender is not the participant in the file's name, or the record is another's."),
    'NOMBRE DE FICHERO INCORRECTO: Participante inválido',
  ),
  alreadyReceived: answered(
    error('simel.file-already-received', 'Another file of this name has been loaded.'),
    'FICHERO YA RECIBIDO: El fichero ya fue enviado en el Concentrador Principal',
  ),
};

export const INVENTORY = {
  checkLetters: answered(warning('simel.cups-check-letters', "A CUPS's check letters are wrong."), 'CUPS erróneo'),
  cif: answered(
    warning('simel.invalid-cif', 'A tax id is malformed, or its control character is wrong.'),
    'CIF erróneo',
  ),
  validityDate: answered(
    fault('simel.invalid-validity-date', 'A validity date is missing or malformed.'),
    'El campo fx_fin_vigencia no es fecha o el formato no es el adecuado (o fx_ini_vigencia)',
  ),
  notMidnight: answered(
    fault('simel.not-midnight', 'A validity does not start or end at hour zero.'),
    'El campo fx_fin_vigencia no es fecha o el formato no es el adecuado (o fx_ini_vigencia)',
  ),
  unknownParticipant: answered(
    error('simel.unknown-participant', 'A participant is not known, or not valid for the whole period.'),
    'El código de comercializadora no es válido o la unidad asociada no está vigente',
  ),
  correctionType: answered(
    fault('simel.correction-type', 'A correction has no type, or another operation has one.'),
    'El tipo de operación ha de ser vacío (altas, bajas y modificación)',
  ),
  alreadyInForce: answered(
    fault('simel.already-in-force', 'What is registered is already in force on that start date.'),
    'El cups (o agregación) está vigente (o dado de alta) para esa fecha de inicio',
  ),
  overlap: answered(
    fault('simel.overlap', 'The period would overlap another.'),
    'La agregación (CUPS) ya está vigente en todo o en parte del intervalo de fechas indicado',
  ),
  wrongStart: answered(
    fault('simel.wrong-start', 'The start date is not that of the period to be ended.'),
    'La fecha de inicio de vigencia correcta es',
  ),
  startAfterEnd: answered(
    fault('simel.start-after-end', 'A period does not end after it starts.'),
    'La fecha de inicio de vigencia es mayor que la fecha de fin de vigencia',
  ),
  noSuchPeriod: answered(
    fault('simel.no-such-period', 'No period has the start or end date by which the record names it.'),
    'No existe agregación con la fecha fin de vigencia (o inicio) indicada sobre la que modificar la fecha inicio (fin) de vigencia',
  ),
  notRegistered: answered(
    fault('simel.not-registered', 'What is to be changed does not exist, or is not in force then.'),
    'No existe la agregación (o CUPS) o no está vigente en el intervalo indicado',
  ),
  noChanges: answered(
    fault('simel.no-changes', 'The record changes nothing.'),
    'No hay cambios en los datos de entrada',
  ),
  needsCorrection: answered(
    fault('simel.needs-correction', 'A change from the very start of a period must be sent as a correction.'),
    'Para los cambios solicitados no ha variado la fecha inicio de vigencia. Se requiere enviar primero una rectificación',
  ),
  alreadyEnded: answered(
    fault('simel.already-ended', 'Only an open period can be ended.'),
    'Sólo se pueden dar de baja las agregaciones en intervalos abiertos, cuya fecha fin sea el 1/01/3000',
  ),
  notEnded: answered(
    fault('simel.not-ended', "An open aggregation's end is given with operation B, not corrected."),
    'La agregación no tiene fecha de fin que corregir. Se debe enviar una baja',
  ),
  pairRefused: answered(
    fault('simel.pair-refused', 'Of two corrections that move one date, the other was refused.'),
    'Se ha rechazado la corrección asociada de la misma fecha',
  ),
  combination: answered(
    error('simel.invalid-combination', 'The voltage, tariff and time bands are not a valid combination then.'),
    'La relación tensión, tarifa y discriminación horaria no existe o no está vigente',
  ),
  unknownCode: answered(
    error('simel.unknown-code', 'A code is not in the full list that was loaded as simel.codes.'),
    'Código no existente',
  ),
  power: answered(
    error('simel.power-out-of-range', 'Types 3 and 4 have more than 15 kW, and type 5 has 15 kW or less.'),
    'La potencia máxima contratada no corresponde al tipo de punto',
  ),
  wrongRetailer: answered(
    fault('simel.wrong-retailer', "The record's or the point's retailer is not the one in the file's name."),
    'El comercializador no coincide con la etiqueta del fichero',
  ),
  selfDelegation: fault('simel.self-delegation', 'A participant delegates to itself.'),
  lowPower: warning(
    'simel.low-power',
    'A point of type 1 or 2 has 450 kW or less, which suits only one that also generates.',
  ),
  measuresAnnulled: warning(
    'simel.measures-annulled',
    'Measures were annulled because their point or aggregation is no longer in force.',
  ),
};

export const AGGREGATION_OVERLAP = answered(INVENTORY.overlap, 'Se produce solapamiento de fechas en la agregación');

const WRONG_DATE = 'Formato de fecha incorrecta, o fecha no coincidente con la etiqueta del fichero';

export const MEASURES = {
  curveType: answered(
    fault('simel.invalid-curve-type', 'The curve is not of the incremental type, 11.'),
    'El tipo de curva no está entre los permitidos',
  ),
  magnitude: answered(
    fault('simel.invalid-magnitude', 'The magnitude is none of AE, AS and R1 to R4.'),
    'Código de magnitud no valido',
  ),
  outranked: answered(
    fault('simel.outranked', 'What is loaded is firmer, came by a better channel or came later, and stays.'),
    'No actualizado: existe un dato de mayor prelación',
  ),
  repeatedHour: warning('simel.repeated-hour', 'A file has the same hour twice. The later record stands.'),
  notFinallyClosed: answered(
    error('simel.not-finally-closed', 'Remainders are sent only for a month that is finally closed.'),
    'El mes no está en cierre definitivo',
  ),
  negative: answered(error('simel.negative-measure', 'A measure is negative.'), 'Medidas con valor negativo'),
  overflow: answered(
    error('simel.overflow', 'A measure is above the threshold for one hour.'),
    'Medida no cargada debido a error por desbordamiento',
  ),
  date: answered(
    fault('simel.invalid-date', 'A time is malformed, or does not exist in the season given.'),
    WRONG_DATE,
  ),
  wrongDay: answered(fault('simel.wrong-day', "A record is outside the day or month of the file's name."), WRONG_DATE),
  notInForce: answered(
    fault('simel.not-in-force', 'The point or aggregation is not in force at the time of the measure.'),
    'La agregación (o el CUPS) no está vigente en la fecha de la medida',
  ),
  retailerNotValid: answered(
    error('simel.retailer-not-valid', "The point's retailer is not valid at the time of the measure."),
    'No existe unidad de oferta o no está vigente',
  ),
};

export const SIMEL_FINDINGS: readonly (FindingKind | SimelKind)[] = [FILE, INVENTORY, MEASURES].flatMap(Object.values);
