import type { ReactNode } from 'react';
import type { MarketDeadline } from '../../gateway/overview.js';
import { DAY, HOUR, type Instant, millisecondsOf } from '../../model/time.js';
import { Card, Empty } from '../parts/states.js';
import { Time } from '../parts/values.js';

const RELATIVE = new Intl.RelativeTimeFormat('en');

function fromNow(at: Instant, now: Instant): string {
  const left = millisecondsOf(at) - millisecondsOf(now);
  return Math.abs(left) < DAY
    ? RELATIVE.format(Math.round(left / HOUR), 'hour')
    : RELATIVE.format(Math.round(left / DAY), 'day');
}

export function Deadlines({ deadlines, now }: { deadlines: MarketDeadline[]; now: Instant }): ReactNode {
  return (
    <Card title="Coming deadlines">
      {deadlines.length === 0 && <Empty>No market has a deadline coming.</Empty>}
      <table>
        <tbody>
          {deadlines.map(({ at, title, market }) => (
            <tr key={`${market} ${at} ${title}`}>
              <td>
                {title}
                <div className="quiet">
                  {market} · <Time at={at} />
                </div>
              </td>
              <td className="number nowrap">{fromNow(at, now)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}
