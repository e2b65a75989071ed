import { error, type FindingKind, fault, warning } from '../../../model/finding.js';
import { answered, INVENTORY, MEASURES } from '../findings.js';

const OUT_OF_TIME = 'Fichero no cargado. Objeción fuera de plazo';
const OUTSIDE_REVIEWS =
  'La fecha no está entre el 35 y el 40 día hábil después de la fecha de publicación del cierre provisional';

export const CLOSURE = {
  provisional: answered(
    fault('simel.provisional-closure', 'The month is provisionally closed, and no objection opens it for this change.'),
    'Periodo en cierre provisional. No hay objeción asociada o la objeción no está aceptada (o la agregación no está vigente)',
  ),
  final: answered(
    fault('simel.final-closure', 'The month is finally closed.'),
    'La fecha que aparece en la etiqueta del fichero está en cierre definitivo',
  ),
  notPublished: answered(
    fault('simel.closure-not-published', "The month's provisional closure has not been published."),
    'Cierre provisional no publicado',
  ),
  early: answered(error('simel.too-early', 'The time for this kind of file has not begun for the month.'), OUT_OF_TIME),
  late: answered(error('simel.late', 'The time for this kind of file has ended for the month.'), OUT_OF_TIME),
};

export const OBJECTIONS = {
  duplicate: answered(
    fault('simel.duplicate-objection', 'The objection, answer or review request has been loaded already.'),
    'La objeción / respuesta ya fue recibida y cargada anteriormente en el Concentrador Principal',
  ),
  noObjection: answered(
    fault('simel.no-objection', 'No objection has this id, or the fields that the answer repeats.'),
    'No existe la objeción en el Concentrador Principal',
  ),
  noReview: answered(
    fault('simel.no-review-request', 'The time to answer has ended, and the retailer has asked for no review.'),
    'No existe un REVCL (o REVAC) cargado asociado a la objeción',
  ),
  reason: answered(
    fault('simel.invalid-reason', "An objection's reason is not a code of three digits."),
    'Valor no permitido para el campo Motivo objeción',
  ),
  refusalReason: answered(
    fault('simel.invalid-refusal-reason', 'A refusal has no valid reason, or an acceptance has one.'),
    'Valor no permitido para el campo Motivo no aceptación',
  ),
  dateForEnergy: answered(
    error('simel.proposed-not-energy', 'An objection to measures proposes a date in place of energy.'),
    'Valor no permitido para el campo Valor propuesto',
  ),
  publishedDiffers: warning(
    'simel.published-differs',
    "The published value in an objection is not the concentrator's total for the month.",
  ),
};

export const SUPERSEDED = warning('simel.superseded', 'A later edition of this publication has been loaded already.');

/** The same codes, in the words that the concentrator has for other files. */
export const WORDED = {
  finalInventory: answered(CLOSURE.final, 'Fecha con cierre definitivo (BDFXCIERREDEF)'),
  finalOldDate: answered(
    CLOSURE.final,
    'No se puede hacer la corrección de baja porque la antigua fecha de fin está en cierre definitivo (o la corrección de alta)',
  ),
  finalMeasures: answered(CLOSURE.final, 'Medidas cerradas definitivamente en el CP'),
  lateChange: answered(CLOSURE.late, 'Fuera del plazo de recepción de medidas'),
  earlyReview: answered(CLOSURE.early, OUTSIDE_REVIEWS),
  lateReview: answered(CLOSURE.late, OUTSIDE_REVIEWS),
  notInForce: answered(MEASURES.notInForce, 'El CUPS (o la agregación) no está vigente en el periodo indicado'),
  unknownParticipant: answered(
    INVENTORY.unknownParticipant,
    'No existe unidad de oferta o no está vigente en el periodo objetado',
  ),
};

export const OBJECTION_FINDINGS: readonly FindingKind[] = [...[CLOSURE, OBJECTIONS].flatMap(Object.values), SUPERSEDED];
