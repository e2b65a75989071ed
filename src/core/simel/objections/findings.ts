import { error, type FindingKind, fault } from '../../../model/finding.js';
import { answered } from '../findings.js';

export const CLOSURE = {
  provisional: answered(
    fault('simel.provisional-closure', 'The month is provisionally closed, and no objection opens it for this change.'),
    'Periodo en cierre provisional. No hay objeción asociada o la objeción no está aceptada (o la agregación no está vigente)',
  ),
  final: answered(
    fault('simel.final-closure', 'The month is finally closed.'),
    'La fecha que aparece en la etiqueta del fichero está en cierre definitivo',
  ),
  late: answered(
    error('simel.late', 'The time for this kind of file has ended for the month.'),
    'Fichero no cargado. Objeción fuera de plazo',
  ),
};

/** The same codes, in the words that the concentrator has for other files. */
export const WORDED = {
  finalInventory: answered(CLOSURE.final, 'Fecha con cierre definitivo (BDFXCIERREDEF)'),
  finalOldDate: answered(
    CLOSURE.final,
    'No se puede hacer la corrección de baja porque la antigua fecha de fin está en cierre definitivo (o la corrección de alta)',
  ),
  finalMeasures: answered(CLOSURE.final, 'Medidas cerradas definitivamente en el CP'),
  lateChange: answered(CLOSURE.late, 'Fuera del plazo de recepción de medidas'),
};

export const OBJECTION_FINDINGS: readonly FindingKind[] = Object.values(CLOSURE);
