import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { DayTraffic } from '../../gateway/overview.js';
import { NOT_LOADED, OUTGOING_STATUSES, type Status } from '../../model/report.js';
import { address } from '../api.js';
import { Card } from '../parts/states.js';

const TALLEST_PIXELS = 96;

const BANDS: { name: string; tone: string; statuses: readonly Status[] }[] = [
  { name: 'ours', tone: 'tone-ours', statuses: OUTGOING_STATUSES },
  { name: 'refused or partly refused', tone: 'tone-bad', statuses: NOT_LOADED },
  { name: 'taken in', tone: 'tone-good', statuses: ['received', 'accepted', 'duplicate'] },
];

export function Traffic({ days }: { days: DayTraffic[] }): ReactNode {
  const totalOf = ({ counts }: DayTraffic): number => Object.values(counts).reduce((sum, count) => sum + count, 0);
  const most = Math.max(1, ...days.map(totalOf));
  const bar = (traffic: DayTraffic): ReactNode => {
    const { day, counts } = traffic;
    const bands = BANDS.map((band) => ({
      ...band,
      count: band.statuses.reduce((sum, status) => sum + (counts[status] ?? 0), 0),
    }));
    const title = `${day}: ${bands.map(({ count, name }) => `${count} ${name}`).join(', ')}`;
    return (
      <Link key={day} href={address('/files', { since: day, until: day })} title={title} aria-label={title}>
        {totalOf(traffic) || ''}
        {bands.map(({ tone, count }) => (
          <i key={tone} className={tone} style={{ height: Math.ceil((count / most) * TALLEST_PIXELS) }} />
        ))}
        {day.slice(5)}
      </Link>
    );
  };
  const legend = BANDS.toReversed().map(({ name, tone }) => (
    <span key={tone} className="quiet">
      <i className={`swatch ${tone}`} />
      {name}
    </span>
  ));
  return (
    <Card title="Files a day" actions={legend}>
      <div className="traffic">{days.map(bar)}</div>
    </Card>
  );
}
