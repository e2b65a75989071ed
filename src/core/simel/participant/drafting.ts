import { z } from 'zod';
import { zipOf } from '../../../codecs/compress.js';
import { writeDocument } from '../../../codecs/write.js';
import type { DataRecord } from '../../../model/document.js';
import { Findings } from '../../../model/findings.js';
import type { Source } from '../../../model/source.js';
import { fileInput, type Job } from '../../job.js';
import { MADRID, type SimelConfig, type SimelContext } from '../config.js';
import { FAMILIES, NO_RETAILER } from '../objections/families.js';
import { claimRecord, replyRecord } from '../objections/records.js';
import { outbound } from '../outbound/outbound.js';
import { type Decision, readDecisions } from './decisions.js';

interface Draft {
  format: string;
  header: DataRecord;
  records: DataRecord[];
}

/** A file's name holds the parties and the month, so each combination of them needs a file of its own. */
function draftsOf(decisions: Decision[]): Draft[] {
  const drafts = new Map<string, Draft>();
  for (const { objection, reply, secondRetailer } of decisions) {
    const { scope, distributor, retailer, month } = objection;
    const format = `simel.${FAMILIES[scope].answer}`;
    const header = { distributor, retailer, secondRetailer: secondRetailer ?? NO_RETAILER, month };
    const key = JSON.stringify([format, header]);
    const draft: Draft = drafts.get(key) ?? { format, header, records: [] };
    draft.records.push({ ...claimRecord(objection), ...replyRecord(reply) });
    drafts.set(key, draft);
  }
  return [...drafts.values()];
}

async function written({ format, header, records }: Draft, context: SimelContext): Promise<Source> {
  const stamped = await outbound.stamp(context.formats.get(format), header, context, records[0]);
  return writeDocument(
    { format, name: '', header: stamped, batches: [records] },
    { catalog: context.formats, to: 'wire' },
  );
}

const input = z.object({
  decisions: fileInput('a table with the columns id, accepted, refusalReason, replyComment and secondRetailer'),
});

export const answerJob: Job<SimelConfig, z.output<typeof input>> = {
  name: 'answer',
  summary: 'draft the answers to objections from a table of decisions; several files come as one zip',
  role: 'participant',
  input,
  arguments: ['decisions'],
  changes: false,
  writesFile: true,
  async run({ decisions: table }, context) {
    const findings = new Findings({ cap: context.limits.findings });
    const decisions = await readDecisions(table, context, findings);
    if (findings.errors > 0) return { rows: [], text: 'Nothing was drafted.', findings: findings.list };
    const files: Source[] = [];
    for (const draft of draftsOf(decisions)) files.push(await written(draft, context));
    const zip = `answers_${MADRID.dayOf(context.now).replaceAll('-', '')}.zip`;
    const output = files.length > 1 ? zipOf(zip, files) : files[0];
    return { rows: files.map(({ name }) => ({ name })), findings: findings.list, ...(output && { output }) };
  },
};
