import { z } from 'zod';
import type { IncomingFile } from '../../handler.js';
import type { JobResult } from '../../job.js';
import { type PathwayContext, todayOf } from '../config.js';
import { REPORT_FORMS, type Report, type ReportForm } from './report.js';

/** Sends a report on a file to the council. Its name has the file's id, as two supplies may have one name. */
export async function sendReport<Column extends string>(
  report: Report<Column>,
  file: IncomingFile,
  context: PathwayContext,
  notes: string[],
): Promise<void> {
  const { terminology, reportsTo } = context.config;
  const stem = `${file.name.replace(/\.\w{1,4}$/, '').slice(0, 120)}.${file.id}`;
  const printing = { terminology, notes: [`${file.name}, file ${file.id}.`, ...notes] };
  for (const form of REPORT_FORMS)
    await context.send({ to: { partner: reportsTo }, source: report.file(stem, form, printing) });
}

export const formOption = z.enum(REPORT_FORMS).optional().describe('write the report as a file: csv or html');

/** A job's report: its rows, or a file if the person asked for a form. */
export function reportResult<Column extends string>(
  report: Report<Column>,
  context: PathwayContext,
  { as, notes = [], rowsAPage }: { as: ReportForm | undefined; notes?: string[]; rowsAPage?: number | undefined },
): JobResult {
  if (!as) return { rows: report.records() };
  const today = todayOf(context);
  const printing = { terminology: context.config.terminology, notes: [...notes, `As at ${today}.`], rowsAPage };
  return { rows: [], output: report.file(today, as, printing) };
}
