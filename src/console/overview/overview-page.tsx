import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { MailboxState } from '../../gateway/journal/mailboxes.js';
import type { Overview } from '../../gateway/overview.js';
import { address, useApi } from '../api.js';
import { FileTable } from '../files/file-table.js';
import { Card, Empty, Loaded } from '../parts/states.js';
import { Badge, Time } from '../parts/values.js';
import { Deadlines } from './deadlines.js';
import { Traffic } from './traffic.js';

function Mailbox({ partner, lastPoll, problem, since }: MailboxState): ReactNode {
  const good = lastPoll ? 'working' : 'untried';
  return (
    <tr>
      <td>
        <Link href={address('/files', { partner })}>{partner}</Link>
        {problem && (
          <div className="quiet">
            {problem}{' '}
            {since && (
              <>
                Since <Time at={since} />.
              </>
            )}
          </div>
        )}
      </td>
      <td>
        <Badge word={problem ? 'failing' : good} />
      </td>
      <td className="number quiet">{lastPoll ? <Time at={lastPoll} /> : 'never'}</td>
    </tr>
  );
}

function Panels({ attention, overdue, traffic, mailboxes, deadlines, activity, now }: Overview): ReactNode {
  const all = attention.total > 0 && <Link href="/files?attention=true">See all, or act on several</Link>;
  return (
    <div className="columns">
      <div>
        <Card title={`Needs attention (${attention.total.toLocaleString('en')})`} actions={all}>
          {attention.total > 0 ? (
            <FileTable files={attention.files} brief />
          ) : (
            <Empty>Nothing is refused, held or stuck.</Empty>
          )}
        </Card>
        <Traffic days={traffic} />
        <Card title={`Overdue answers (${overdue.total})`}>
          {overdue.total > 0 ? (
            <FileTable files={overdue.files} brief />
          ) : (
            <Empty>No answer to a file of ours is overdue.</Empty>
          )}
        </Card>
        {activity.length > 0 && (
          <Card title="Jobs and tokens">
            <table>
              <tbody>
                {activity.map(({ id, at, actor, action, detail }) => (
                  <tr key={id}>
                    <td>
                      <Time at={at} />
                    </td>
                    <td>{actor}</td>
                    <td>{action}</td>
                    <td className="why">{detail}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          </Card>
        )}
      </div>
      <div>
        <Card title="Mailboxes" actions={<span className="quiet">last good poll</span>}>
          <table>
            <tbody>
              {mailboxes.map((mailbox) => (
                <Mailbox key={mailbox.partner} {...mailbox} />
              ))}
            </tbody>
          </table>
        </Card>
        <Deadlines deadlines={deadlines} now={now} />
      </div>
    </div>
  );
}

export function OverviewPage(): ReactNode {
  const overview = useApi<Overview>('/api/overview', { refreshInterval: 4000 });
  return (
    <>
      <h1>Overview</h1>
      <Loaded response={overview}>{(data) => <Panels {...data} />}</Loaded>
    </>
  );
}
