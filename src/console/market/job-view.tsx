import { type ReactNode, useState } from 'react';
import type { JobInput } from '../../core/job.js';
import type { JobAnswer, JobSummary } from '../../http/routes/markets.js';
import { address, refreshAll, save, send, useDoing } from '../api.js';
import { FindingGroups } from '../inspector/finding-groups.js';
import { Field, Form } from '../parts/form.js';
import { Card, Empty, Notice, Problem } from '../parts/states.js';
import { DataTable } from './data-table.js';

const ROWS_SHOWN = 1000;

function Input({ input: { key, kind, required, description, choices } }: { input: JobInput }): ReactNode {
  const label = description ? `${key}: ${description}` : key;
  if (kind === 'flag')
    return (
      <label>
        <input type="checkbox" name={key} /> {label}
      </label>
    );
  const select = choices && (
    <select name={key} required={required}>
      <option />
      {choices.map((choice) => (
        <option key={choice}>{choice}</option>
      ))}
    </select>
  );
  return <Field label={label}>{select ?? <input name={key} type={kind} required={required} />}</Field>;
}

async function inputFrom({ key, kind }: JobInput, data: FormData): Promise<unknown> {
  const value = data.get(key) || undefined;
  if (!(value instanceof File)) return kind === 'flag' ? value && true : value;
  const bytes = new Uint8Array(await value.arrayBuffer());
  return value.name
    ? { name: value.name, content: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) }
    : undefined;
}

function Answer({ rows, text, findings, output }: JobAnswer): ReactNode {
  const bytes = (): Blob =>
    new Blob([Uint8Array.from(atob(output?.content ?? ''), (character) => character.charCodeAt(0))]);
  const saving = output && (
    <button type="button" className="primary" onClick={() => save(output.name, bytes())}>
      Save {output.name}
    </button>
  );
  const table = <DataTable columns={[...new Set(rows.flatMap(Object.keys))]} rows={rows.slice(0, ROWS_SHOWN)} />;
  const nothing = <Empty>{output ? 'The file is ready.' : 'Nothing to report.'}</Empty>;
  return (
    <>
      <FindingGroups findings={findings} />
      <Card
        title={rows.length > ROWS_SHOWN && !text ? `The first ${ROWS_SHOWN} of ${rows.length} rows` : 'The result'}
        actions={saving}
      >
        {text ? <pre>{text}</pre> : (rows.length > 0 && table) || nothing}
      </Card>
    </>
  );
}

export function JobView({ market, job }: { market: string; job: JobSummary }): ReactNode {
  const [result, setResult] = useState<{ answer: JobAnswer; dryRun: boolean }>();
  const { busy, problem, attempt } = useDoing();
  const run = async (data: FormData): Promise<void> => {
    const dryRun = data.has('dryRun');
    const inputs = await Promise.all(job.inputs.map(async (input) => [input.key, await inputFrom(input, data)]));
    setResult({
      dryRun,
      answer: await send(address(`/api/markets/${market}/jobs/${job.name}`, { dryRun }), Object.fromEntries(inputs)),
    });
    await refreshAll();
  };
  return (
    <>
      <Card title={`${market} ${job.name}: ${job.summary}`}>
        <Form onSubmit={(_values, data) => attempt(() => run(data))}>
          {job.inputs.map((input) => (
            <Input key={input.key} input={input} />
          ))}
          <div className="row">
            {job.changes && (
              <button type="submit" name="dryRun" value="true" disabled={busy}>
                Dry run
              </button>
            )}
            <button type="submit" className="primary" disabled={busy}>
              Run
            </button>
          </div>
        </Form>
      </Card>
      <Problem>{problem}</Problem>
      <Notice>{result?.dryRun && 'This was a dry run: nothing has changed.'}</Notice>
      {result && <Answer {...result.answer} />}
    </>
  );
}
