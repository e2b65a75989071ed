import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { AttemptReport, FileHistory, FileReport } from '../../gateway/journal/search.js';
import type { Instant } from '../../model/time.js';
import { Card } from '../parts/states.js';
import { Badge, recordsText, Time } from '../parts/values.js';

interface Moment {
  key: string;
  at: Instant;
  who: string;
  what: ReactNode;
}

interface TimelineProps {
  file: FileHistory;
  shown: number | undefined;
  onShow(attempt: number): void;
}

function attemptMoment(
  { number, at, actor, status, records, corrected, settings = {} }: AttemptReport,
  { shown, onShow }: TimelineProps,
): Moment {
  const how = [corrected && 'corrected', ...Object.entries(settings).map(([key, value]) => `${key}=${value}`)].filter(
    Boolean,
  );
  const what = (
    <>
      Attempt {number}
      {how.length > 0 && ` (${how.join(', ')})`} <Badge word={status} /> {recordsText(records)}{' '}
      {number !== shown && (
        <button type="button" className="link" onClick={() => onShow(number)}>
          Show
        </button>
      )}
    </>
  );
  return { key: `attempt ${number}`, at, who: actor, what };
}

function relatedMoment({ id, createdAt, direction, partner, name, status }: FileReport): Moment {
  const what = (
    <>
      {direction === 'out' ? `To ${partner}:` : `From ${partner}:`}{' '}
      <Link className="name" href={`/files/${id}`}>
        {name}
      </Link>{' '}
      <Badge word={status} />
    </>
  );
  return { key: `file ${id}`, at: createdAt, who: 'gateway', what };
}

export function Timeline(props: TimelineProps): ReactNode {
  const { createdAt, direction, partner, attempts, related, events } = props.file;
  const start = direction === 'in' ? { who: partner, what: 'Arrived' } : { who: 'gateway', what: 'Queued' };
  const moments: Moment[] = [
    { key: 'start', at: createdAt, ...start },
    ...attempts.map((attempt) => attemptMoment(attempt, props)),
    ...related.map(relatedMoment),
    ...events.map(({ at, actor, action, detail }, index) => ({
      key: `event ${index}`,
      at,
      who: actor,
      what: detail ? `${action}: ${detail}` : action,
    })),
  ];
  return (
    <Card title="History">
      <table>
        <tbody>
          {moments
            .sort((a, b) => a.at.localeCompare(b.at))
            .map(({ key, at, who, what }) => (
              <tr key={key}>
                <td className="quiet">
                  <Time at={at} />
                </td>
                <td className="nowrap">{who}</td>
                <td width="100%">{what}</td>
              </tr>
            ))}
        </tbody>
      </table>
    </Card>
  );
}
