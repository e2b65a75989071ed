import { type ReactNode, useState } from 'react';
import useSWR from 'swr';
import { FORMS, type Form } from '../../codecs/forms/form.js';
import type { SummedReport } from '../../http/replies.js';
import type { Report } from '../../model/report.js';
import { address, call, save, send, useDoing } from '../api.js';
import { Inspector } from '../inspector/inspector.js';
import { Loaded, Problem } from '../parts/states.js';
import { Badge, recordsText } from '../parts/values.js';

export interface Upload {
  name: string;
  content: Blob;
  /** Tells one upload from the next. */
  serial: number;
}

interface VerdictProps {
  upload: Upload;
  format: string;
  strict: string;
}

function Checked({
  upload,
  format,
  report,
  member,
}: VerdictProps & { report: Report; member: string | undefined }): ReactNode {
  const query = { name: upload.name, format, member };
  const { problem, attempt } = useDoing();
  const translate = async (to: Form): Promise<void> => {
    const response = await call(address('/api/translate', { ...query, to }), 'POST', upload.content);
    save(
      /filename="([^"]*)"/.exec(response.headers.get('content-disposition') ?? '')?.[1] ?? report.name,
      await response.blob(),
    );
  };
  return (
    <>
      <div className="row heading" role="status">
        <div className="grow">
          <h1>
            {report.name} <Badge word={report.status} />
          </h1>
          <p className="quiet">
            {report.format ? <a href={`/formats/${report.format}.html`}>{report.format}</a> : 'No known format'} ·{' '}
            {recordsText(report.records)}
          </p>
        </div>
        {report.status === 'accepted' &&
          FORMS.map((to) => (
            <button type="button" key={to} onClick={() => attempt(() => translate(to))}>
              {to === 'wire' ? 'Save the clean file' : to}
            </button>
          ))}
      </div>
      <Problem>{problem}</Problem>
      <Inspector
        subject={[upload.serial, query]}
        load={(at) => send(address('/api/view', { ...query, ...at }), upload.content)}
        findings={report.findings}
        omitted={report.findingsOmitted}
      />
    </>
  );
}

export function Verdict(props: VerdictProps): ReactNode {
  const { upload, format, strict } = props;
  const [member, setMember] = useState<string>();
  const path = address('/api/validate', { name: upload.name, format, strict });
  const response = useSWR([path, upload.serial], () => send<SummedReport>(path, upload.content), {
    revalidateOnFocus: false,
  });
  const show = ({ members, ...whole }: SummedReport): ReactNode => {
    const chosen = members?.find(({ name }) => name === member) ?? members?.[0];
    const tab = ({ name, status }: Report): ReactNode => (
      <button type="button" key={name} aria-pressed={name === chosen?.name} onClick={() => setMember(name)}>
        {name} <Badge word={status} />
      </button>
    );
    return (
      <>
        {members && <p className="row">{members.map(tab)}</p>}
        <Checked key={chosen?.name} {...props} report={chosen ?? whole} member={chosen?.name} />
      </>
    );
  };
  return <Loaded response={response}>{show}</Loaded>;
}
