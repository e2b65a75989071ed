import { recordTypesOf } from '../formats/record-types.js';
import type { Definition } from '../formats/schema/definition.js';
import type { ValueField } from '../formats/schema/field.js';
import type { TabularField } from '../formats/schema/tabular.js';
import type { Column } from './codec.js';
import { codecOf } from './compile.js';

export interface FormatSummary {
  id: string;
  title: string;
  codec: string;
  /** `own` is a user's definition that says neither. */
  status: 'confirmed' | 'provisional' | 'own';
  source: string | undefined;
  names: string[];
}

export interface FieldDescription {
  name: string;
  label: string | undefined;
  type: string;
  required: boolean;
  description: string | undefined;
  /** What a value must be like, each in a few words. */
  rules: string[];
  /** Each code, with its meaning if that is known. */
  codes: Record<string, string | null> | undefined;
}

/** What is published about a format. */
export interface FormatPage extends FormatSummary {
  description: string | undefined;
  layout: string;
  sections: { title: string; fields: FieldDescription[] }[];
}

export function summaryOf({ id, title, codec, status, source, names = [] }: Definition): FormatSummary {
  return { id, title, codec, status: status ?? 'own', source, names };
}

function rulesOf(field: TabularField): string[] {
  const decimals = field.maxDecimals ?? field.decimals;
  const rules = [
    field.column && `titled ${field.column}`,
    field.width && `${field.width} wide`,
    field.constant !== undefined && `always ${field.constant}`,
    field.length && `${field.length} characters`,
    field.maxLength && `up to ${field.maxLength} characters`,
    field.matches && `matches ${field.matches}`,
    field.pattern?.join(' or '),
    field.digits && `up to ${field.digits} digits`,
    decimals !== undefined && `up to ${decimals} decimals`,
    field.impliedDecimals && `${field.impliedDecimals} implied decimals`,
    field.sign === 'trailing' && 'minus sign last',
    field.type === 'boolean' && `${field.yes ?? 'yes'} or ${field.no ?? 'no'}`,
    field.values && `${Object.keys(field.values).join(', ')}${field.partial ? ' and others' : ''}`,
    field.empty && `${field.empty} for none`,
    field.default && `${field.default} by default`,
    field.optional && 'may be left off',
    field.count && `counts ${field.count.join(' and ')}`,
    field.sum && `sums ${field.sum.join(' and ')}`,
    ...(field.checks ?? []).flatMap(({ min, max, oneOf, checkDigits }) => [
      min && `at least ${min}`,
      max && `at most ${max}`,
      oneOf?.join(' or '),
      checkDigits && `${checkDigits} check`,
    ]),
  ];
  return rules.filter((rule) => typeof rule === 'string');
}

function describeField(field: ValueField, name = field.name): FieldDescription {
  const { label, type, required = false, description, values } = field;
  return { name, label, type, required, description, rules: rulesOf(field), codes: values };
}

function describeColumns(columns: Column[], prefix = ''): FieldDescription[] {
  return columns.flatMap(({ name, label, type, required, field, columns: inner }) => [
    { ...describeField(field ?? { name, label, required, type: 'text' }, prefix + name), type },
    ...describeColumns(inner ?? [], `${prefix}${name}.`),
  ]);
}

function layoutOf(definition: Definition): string {
  if (definition.codec !== 'delimited') return `${definition.codec}, in ${definition.encoding}`;
  const { separator, closingSeparator, header, encoding } = definition;
  const parts = [
    `fields ${closingSeparator ? 'closed' : 'separated'} by ${JSON.stringify(separator)}`,
    header && 'under a row of titles',
  ];
  return `${parts.filter(Boolean).join(', ')}, in ${encoding}`;
}

export async function describeFormat(definition: Definition): Promise<FormatPage> {
  const { shape } = await codecOf(definition);
  const tabular = definition.codec === 'delimited' || definition.codec === 'fixed-width';
  const sections = tabular
    ? recordTypesOf(definition).map(({ type, fields }) => ({
        title: definition.records ? `Record: ${type}` : 'Fields, in order',
        fields: fields.map((field) => describeField(field)),
      }))
    : [
        { title: 'Header', fields: describeColumns(shape.header) },
        { title: 'Record', fields: describeColumns(shape.record) },
      ];
  const filled = sections.filter(({ fields }) => fields.length > 0);
  return {
    ...summaryOf(definition),
    description: definition.description,
    layout: layoutOf(definition),
    sections: filled,
  };
}
