import type { SubjectKind } from '../inventory/subjects.js';
import type { ObjectionKind } from './objection.js';

/** The names that the one mechanism has for points, and for aggregations. */
export interface Family {
  scope: SubjectKind;
  /** What its objections' ids start with. */
  prefix: string;
  lodging: Record<ObjectionKind, string>;
  answer: string;
  review: string;
}

export const FAMILIES: Record<SubjectKind, Family> = {
  point: {
    scope: 'point',
    prefix: 'CU',
    lodging: { 'pre-objection': 'PREOBJE2', 'self-objection': 'AUTOBJE', objection: 'OBJE2' },
    answer: 'REOBJE2',
    review: 'REVCL',
  },
  aggregation: {
    scope: 'aggregation',
    prefix: 'AG',
    lodging: { 'pre-objection': 'PREOBJEAGCL', 'self-objection': 'AUTOBJEAGCL', objection: 'OBJEAGCL' },
    answer: 'REOBJEAGCL',
    review: 'REVAC',
  },
};

/** In a file's name, it stands for no second retailer. */
export const NO_RETAILER = '9999';
