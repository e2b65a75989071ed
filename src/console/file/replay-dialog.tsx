import { type ReactNode, useState } from 'react';
import useSWR from 'swr';
import type { FileHistory } from '../../gateway/journal/search.js';
import type { Change } from '../../gateway/viewing/difference.js';
import type { SummedReport } from '../../http/replies.js';
import { address, refreshAll, send, useDoing } from '../api.js';
import { FindingGroups } from '../inspector/finding-groups.js';
import type { Edits } from '../inspector/source-view.js';
import { Dialog, Field, FormatChoice, LazyInput } from '../parts/form.js';
import { Card, Empty, Loaded, Problem } from '../parts/states.js';
import { Badge, recordsText } from '../parts/values.js';

export type Correction = { edits: Edits } | { upload: File };

interface ReplayDialogProps {
  file: FileHistory;
  /** The attempt that is being corrected. */
  attempt: number | undefined;
  correction: Correction;
  onClose(): void;
  onReplayed(report: SummedReport): void;
}

async function changesOf({ file, attempt, correction }: ReplayDialogProps): Promise<{ changes?: Change[] }> {
  if ('upload' in correction) return send(address(`/api/files/${file.id}/difference`, { attempt }), correction.upload);
  const edits = [...correction.edits.values()].sort((a, b) => a.row.index - b.row.index);
  const changes = edits.flatMap(({ row, text }): Change[] => [
    { kind: 'removed', line: row.line, text: row.text },
    ...(text === null ? [] : [{ kind: 'added', line: row.line, text } satisfies Change]),
  ]);
  return { changes };
}

function Difference({ changes }: { changes?: Change[] }): ReactNode {
  if (!changes) return <Empty>The files are too large or too unlike to compare here.</Empty>;
  if (changes.length === 0) return <Empty>The file is unchanged.</Empty>;
  const numbered = changes.map((change, position) => ({ ...change, position }));
  return (
    <div className="source changes">
      <div>
        {numbered.map(({ kind, line, text, position }) => (
          <div key={position} className={`line ${kind}`}>
            <span className="gutter">
              {line} {kind === 'added' ? '+' : '−'}
            </span>
            <span className="text">{text}</span>
          </div>
        ))}
      </div>
    </div>
  );
}

function DryRun({ status, records, findings, findingsOmitted, members }: SummedReport): ReactNode {
  return (
    <>
      <p>
        A dry run, which changed nothing, ends as <Badge word={status} /> with {recordsText(records)}.
      </p>
      <FindingGroups findings={members?.flatMap((member) => member.findings) ?? findings} omitted={findingsOmitted} />
    </>
  );
}

/** Shows the difference and a dry run, and only then replays. */
export function ReplayDialog(props: ReplayDialogProps): ReactNode {
  const { file, attempt, correction, onClose, onReplayed } = props;
  // Each opening asks anew, so no answer may come from the cache.
  const [opening] = useState(Date.now);
  const [request, setRequest] = useState({ name: '', format: '', settings: '' });
  const doing = useDoing();
  const edits = 'edits' in correction ? [...correction.edits].map(([row, { text }]) => ({ row, text })) : [];
  const replay = (dryRun: boolean): Promise<SummedReport> => {
    const query = { dryRun, name: request.name, format: request.format, set: request.settings.split(/\s+/) };
    return send(
      address(`/api/files/${file.id}/replay`, query),
      'upload' in correction ? correction.upload : { attempt, edits },
    );
  };
  const difference = useSWR(['difference', opening], () => changesOf(props), { revalidateOnFocus: false });
  const trial = useSWR(['dry run', opening, request], () => replay(true), { revalidateOnFocus: false });
  const confirm = async (): Promise<void> => {
    const report = await replay(false);
    await refreshAll();
    onReplayed(report);
    onClose();
  };

  return (
    <Dialog title={`Replay ${file.name}`} onClose={onClose}>
      <Card title="The difference">
        <Loaded response={difference}>{(data) => <Difference {...data} />}</Loaded>
      </Card>
      <Loaded response={trial}>{(report) => <DryRun {...report} />}</Loaded>
      <details>
        <summary className="quiet">Another name, format or settings</summary>
        <p className="row">
          <Field label="Name">
            <LazyInput size={34} value={request.name} onCommit={(name) => setRequest({ ...request, name })} />
          </Field>
          <Field label="Format">
            <FormatChoice
              none="As before"
              value={request.format}
              onChange={(format) => setRequest({ ...request, format })}
            />
          </Field>
          <Field label="Settings, as key=value key=value">
            <LazyInput
              size={34}
              value={request.settings}
              onCommit={(settings) => setRequest({ ...request, settings })}
            />
          </Field>
        </p>
      </details>
      <Problem>{doing.problem}</Problem>
      <footer className="row">
        <button type="button" onClick={onClose}>
          Cancel
        </button>
        <button
          type="button"
          className="primary"
          disabled={doing.busy || !trial.data || trial.isValidating}
          onClick={() => doing.attempt(confirm)}
        >
          Replay
        </button>
      </footer>
    </Dialog>
  );
}
