import type { TabularDefinition, TabularField } from '../../formats/schema/tabular.js';
import type { DataRecord } from '../../model/document.js';
import { type CleanPattern, cleanPatternOf } from '../values/clean-pattern.js';
import type { ValueContext } from '../values/context.js';
import { labelFields } from './interval.js';
import { type RecordMaker, recordMaker } from './record-maker.js';
import type { Divider } from './rows.js';
import { columnsOf, RECORD_TYPE } from './shape.js';

/** What can be worked out for a record type before any file is seen. */
export interface RowPlan {
  /** A record without any value. */
  template: DataRecord;
  make: RecordMaker;
  /** The fields that label an interval, and where they stand. */
  labels: { names: string[]; indexes: number[] } | undefined;
  /** Divides an ordinary row and checks its numbers in one step, making no text of a value that nobody wants. */
  shortcut: RegExp | undefined;
  /** The fields whose text the shortcut captures. */
  captures: { index: number; clean: CleanPattern | undefined }[];
}

function draw(definition: TabularDefinition, divider: Divider, context: ValueContext, checkOnly: boolean): RowPlan {
  const { type, fields } = divider;
  const columns = columnsOf(definition, type, fields);
  const template = Object.fromEntries(
    columns.map(({ name, field }) => [name, name === RECORD_TYPE && !field ? type.type : null]),
  );
  const names = definition.interval && context.zone && type.role === 'data' && labelFields(definition.interval);
  const labels = names
    ? { names, indexes: names.map((label) => fields.findIndex(({ name }) => name === label)) }
    : undefined;
  const keys = fields.map((field) => columns.find((column) => column.field === field)?.name);
  const parts = fields.map((field, index) => {
    const clean = cleanPatternOf(field, context);
    const captured = !clean || labels?.names.includes(field.name) || (!checkOnly && field.constant === undefined);
    return { index, clean, captured };
  });
  return {
    template,
    make: recordMaker(template, keys, labels !== undefined),
    labels,
    shortcut: divider.pattern?.(parts.map(({ clean, captured }) => ({ source: clean?.source, captured }))),
    captures: parts.filter(({ captured }) => captured),
  };
}

/** By the list of fields, which is the definition's own unless a file's titles have made another. */
const plans = new WeakMap<TabularDefinition, WeakMap<TabularField[], Map<string, RowPlan>>>();

/** A plan is kept from file to file: for a small one, drawing it takes longer than reading. */
export function rowPlanOf(
  definition: TabularDefinition,
  divider: Divider,
  context: ValueContext,
  checkOnly: boolean,
): RowPlan {
  const byFields = plans.get(definition) ?? new WeakMap<TabularField[], Map<string, RowPlan>>();
  const known = byFields.get(divider.fields) ?? new Map<string, RowPlan>();
  const key = `${checkOnly} ${context.separator} ${divider.type.type}`;
  const plan = known.get(key) ?? draw(definition, divider, context, checkOnly);
  plans.set(definition, byFields.set(divider.fields, known.set(key, plan)));
  return plan;
}
