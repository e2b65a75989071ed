import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { FORMS } from '../../codecs/forms/form.js';
import type { FileHistory } from '../../gateway/journal/search.js';
import type { FilePage as Page, Whereabouts } from '../../gateway/viewing/page.js';
import { TROUBLED } from '../../model/report.js';
import { address, call, useApi } from '../api.js';
import { type BulkAction, BulkDialog } from '../files/bulk-actions.js';
import { Inspector } from '../inspector/inspector.js';
import type { Edits } from '../inspector/source-view.js';
import { FileButton } from '../parts/form.js';
import { Loaded, Notice, Problem } from '../parts/states.js';
import { Badge, counted, recordsText, Time } from '../parts/values.js';
import { useMay } from '../session.js';
import { type Correction, ReplayDialog } from './replay-dialog.js';
import { Timeline } from './timeline.js';

const NO_EDITS: Edits = new Map();

function Facts({ file }: { file: FileHistory }): ReactNode {
  const { id, direction, partner, createdAt, format, records, parent } = file;
  return (
    <p className="quiet">
      File {id} {direction === 'in' ? 'from' : 'to'} <Link href={address('/files', { partner })}>{partner}</Link> ·{' '}
      <Time at={createdAt} />
      {format && (
        <>
          {' '}
          · <a href={`/formats/${format}.html`}>{format}</a>
        </>
      )}
      {records.accepted + records.rejected > 0 && ` · ${recordsText(records)}`}
      {parent && (
        <>
          {' '}
          · follows from <Link href={`/files/${parent}`}>file {parent}</Link>
        </>
      )}
    </p>
  );
}

function Downloads({ file, attempt }: { file: FileHistory; attempt: number | undefined }): ReactNode {
  const content = `/api/files/${file.id}/content`;
  return (
    <p className="row quiet">
      Download: <a href={content}>the original</a>
      {file.attempts.some(({ number, corrected }) => corrected && number === attempt) && (
        <a href={address(content, { attempt })}>the correction</a>
      )}
      {file.format &&
        FORMS.map((to) => (
          <a key={to} href={address(content, { attempt, to })}>
            {to}
          </a>
        ))}
    </p>
  );
}

function File({ file }: { file: FileHistory }): ReactNode {
  const operator = useMay('operator');
  const [chosen, setChosen] = useState<number>();
  const [edits, setEdits] = useState(NO_EDITS);
  const [correction, setCorrection] = useState<Correction>();
  const [action, setAction] = useState<BulkAction>();
  const [notice, setNotice] = useState<string>();
  const attempt = file.attempts.find(({ number }) => number === chosen) ?? file.attempts.at(-1);
  const number = attempt?.number;
  const replayable = operator && (file.direction === 'in' ? file.status !== 'duplicate' : file.status === 'held');
  const troubled = [...TROUBLED, 'pending'].includes(file.status);
  const load = async (at: Whereabouts): Promise<Page> =>
    (await call(address(`/api/files/${file.id}/view`, { ...at, attempt: number }))).json();
  const showAttempt = (wanted: number | undefined): void => {
    setChosen(wanted);
    setEdits(NO_EDITS);
  };

  return (
    <>
      <div className="row heading">
        <div className="grow">
          <h1>
            {file.name} <Badge word={file.status} />
          </h1>
          <Facts file={file} />
          <Downloads file={file} attempt={number} />
        </div>
        {file.direction === 'out' && file.name.endsWith('.html') && (
          <a className="button" href={`/api/files/${file.id}/printable`} target="_blank" rel="noreferrer">
            Open to print
          </a>
        )}
        {operator && troubled && !file.dismissed && (
          <button type="button" onClick={() => setAction('dismiss')}>
            Dismiss
          </button>
        )}
        {operator && (
          <button type="button" onClick={() => setAction('resend')}>
            {file.direction === 'in' ? 'Resend the answer' : 'Resend'}
          </button>
        )}
        {replayable && <FileButton onFile={(upload) => setCorrection({ upload })}>Upload a correction</FileButton>}
        {replayable && (
          <button type="button" className={troubled ? 'primary' : undefined} onClick={() => setCorrection({ edits })}>
            Replay…
          </button>
        )}
      </div>
      <Notice>{notice}</Notice>
      <Notice>{file.dismissed && `Dismissed: ${file.dismissed}`}</Notice>
      <Notice>
        {attempt &&
          number !== file.standing &&
          `You are looking at attempt ${number} (${attempt.status}). The verdict of attempt ${file.standing} stands.`}
      </Notice>
      <Problem>{file.problem && `Not delivered yet: ${file.problem}`}</Problem>
      <Inspector
        key={number}
        subject={`${file.id} ${number}`}
        load={load}
        findings={attempt?.findings ?? []}
        omitted={number === file.standing ? file.findingsOmitted : undefined}
        editing={replayable ? { edits, set: setEdits } : undefined}
      />
      <Timeline file={file} shown={number} onShow={showAttempt} />
      {edits.size > 0 && (
        <div className="row pending-edits">
          {counted(edits.size, 'line')} changed
          <button type="button" onClick={() => setEdits(NO_EDITS)}>
            Discard
          </button>
          <button type="button" className="primary" onClick={() => setCorrection({ edits })}>
            Check and replay…
          </button>
        </div>
      )}
      {action && <BulkDialog action={action} ids={[file.id]} onClose={() => setAction(undefined)} />}
      {correction && (
        <ReplayDialog
          file={file}
          attempt={number}
          correction={correction}
          onClose={() => setCorrection(undefined)}
          onReplayed={({ status, records }) => {
            setNotice(`Replayed: ${status}. ${recordsText(records)}.`);
            showAttempt(undefined);
          }}
        />
      )}
    </>
  );
}

export function FilePage({ id }: { id: string }): ReactNode {
  const file = useApi<FileHistory>(`/api/files/${encodeURIComponent(id)}`, { refreshInterval: 5000 });
  return <Loaded response={file}>{(data) => <File file={data} />}</Loaded>;
}
