import type { DataRecord } from '../../../model/document.js';
import { quoted } from '../../../model/finding.js';
import { optionalText } from '../../../model/values.js';
import type { PathwayConfig } from '../config.js';
import { type Complaint, NUMBER } from '../findings.js';

/** What a valuation is about: a VG number, or one of its tenancies. The header's tenancy is empty. */
export interface Unit {
  vgNumber: string;
  tenancy: string;
}

/** The fields from which a layout may make up a VG number. */
export const NUMBER_FIELDS = ['vgNumber', 'roll', 'propertyId', 'majorWalk'];

export function keyOf({ vgNumber, tenancy }: Unit): string {
  return `${vgNumber}\t${tenancy}`;
}

export function nameOf({ vgNumber, tenancy }: Unit, { terminology }: PathwayConfig): string {
  return tenancy === '' ? `${terminology} ${vgNumber}` : `${terminology} ${vgNumber}, tenancy ${tenancy}`;
}

function invalid(field: string, message: string): Complaint {
  return { kind: NUMBER.invalid, message, field };
}

function joined(parts: (string | null)[], { separator }: PathwayConfig): string {
  return parts.filter((part) => part !== null).join(separator);
}

function padded(values: DataRecord, field: string, digits = 0): string | null {
  return optionalText(values, field)?.padStart(digits, '0') ?? null;
}

function queenslandNumber(values: DataRecord, config: PathwayConfig): string | null {
  const rules = config.queensland;
  if (rules?.matchWith === 'walk-the-road') {
    const major = padded(values, 'majorWalk', rules.majorDigits);
    return major && joined([major, padded(values, 'minorWalk', rules.minorDigits)], config);
  }
  let id = optionalText(values, 'propertyId') ?? optionalText(values, 'vgNumber');
  if (id && rules?.removeLeadingZeros) id = id.replace(/^0+(?=.)/, '');
  if (id && rules?.removeTrailingZeros) id = id.replace(/(?<=.)0+$/, '');
  return id;
}

function numberFromParts(values: DataRecord, config: PathwayConfig): string | null {
  const roll = padded(values, 'roll', config.structure?.roll);
  const assessment = padded(values, 'assessment', config.structure?.assessment);
  return roll && assessment && joined([roll, assessment, optionalText(values, 'suffix')], config);
}

/** The VG number that a supply's record means, by the state's way of writing it. */
export function suppliedNumber(values: DataRecord, config: PathwayConfig): string | null {
  // A record without its walk number is not matched by its property id, which may be another's VG number.
  if (config.queensland?.matchWith === 'walk-the-road')
    return queenslandNumber(values, config) ?? optionalText(values, 'vgNumber');
  return (
    (config.queensland ? queenslandNumber(values, config) : null) ??
    optionalText(values, 'vgNumber') ??
    numberFromParts(values, config) ??
    optionalText(values, 'propertyId')
  );
}

function fitsStructure(vgNumber: string, { structure, separator }: PathwayConfig): boolean {
  if (!structure) return true;
  const { roll, assessment, suffix } = structure;
  const gap = separator.replace(/\W/, '\\$&');
  return new RegExp(`^\\d{${roll}}${gap}\\d{${assessment}}(${gap}[A-Z\\d]{1,${suffix}})?$`).test(vgNumber);
}

export function rollOf(vgNumber: string, { structure }: PathwayConfig): string | undefined {
  return structure && vgNumber.slice(0, structure.roll);
}

/** A unit in its stored form: capitals, and a tenancy of four digits. Tenancy 0000 is the header. */
export function unitOf(number: string | null, tenancy: string | null, config: PathwayConfig): Unit | Complaint {
  const { terminology, structure, separator } = config;
  if (!number) return invalid('vgNumber', `The record has no ${terminology}. Give it one.`);
  const vgNumber = number.toUpperCase();
  if (structure && !fitsStructure(vgNumber, config)) {
    const form = ['9'.repeat(structure.roll), '9'.repeat(structure.assessment), 'X'.repeat(structure.suffix)];
    const advice = `Write it as ${form.join(separator)}, with its leading zeros; the suffix may be left out.`;
    return invalid('vgNumber', `${terminology} ${quoted(number)} is not a roll, assessment and suffix. ${advice}`);
  }
  if (tenancy !== null && !/^\d{0,4}$/.test(tenancy)) {
    return invalid('tenancy', `Tenancy ${quoted(tenancy)} is not a number of up to four digits. Correct it.`);
  }
  return { vgNumber, tenancy: Number(tenancy) === 0 ? '' : String(tenancy).padStart(4, '0') };
}
