import type { ReactNode } from 'react';
import type { Finding } from '../../model/finding.js';
import { Card } from '../parts/states.js';
import { Badge } from '../parts/values.js';

const PLACES_SHOWN = 12;

function placeText({ line, segment, tag, record, field, value }: Finding): string {
  const inText = segment ? `segment ${segment} ${tag ?? ''}` : line && `line ${line}`;
  return [inText ?? (record && `record ${record}`), field].filter(Boolean).join(' ') || (value ?? '');
}

/** By code, errors first. */
function grouped(findings: Finding[]): Finding[][] {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings.toSorted((a, b) => a.severity.localeCompare(b.severity))) {
    groups.set(finding.code, [...(groups.get(finding.code) ?? []), finding]);
  }
  return [...groups.values()];
}

interface GroupsProps {
  findings: Finding[];
  omitted?: number | undefined;
  onShow?(finding: Finding): void;
}

function Group({ findings, onShow }: GroupsProps): ReactNode {
  const [first] = findings;
  if (!first) return null;
  const places = findings.filter(placeText).map((finding, position) => ({ finding, position }));
  const links = (shown: typeof places): ReactNode =>
    shown.map(({ finding, position }) => (
      <button
        type="button"
        key={position}
        className="link"
        title={finding.message}
        disabled={!finding.line || !onShow}
        onClick={() => onShow?.(finding)}
      >
        {placeText(finding)}
      </button>
    ));
  const rest = places.slice(PLACES_SHOWN);
  return (
    <div className="group">
      <div className="row">
        <Badge word={first.severity} />
        <strong className="grow">{first.message}</strong>
        <code className="quiet">
          {first.code} × {findings.length}
        </code>
      </div>
      {places.length > 0 && <p className="places">{links(places.slice(0, PLACES_SHOWN))}</p>}
      {rest.length > 0 && (
        <details className="places">
          <summary className="quiet">{rest.length} more</summary>
          {links(rest)}
        </details>
      )}
    </div>
  );
}

export function FindingGroups({ findings, omitted, onShow }: GroupsProps): ReactNode {
  if (findings.length === 0) return null;
  return (
    <Card
      title="What was found"
      actions={Boolean(omitted) && <span className="quiet">and {omitted} more that were not kept</span>}
    >
      {grouped(findings).map((group) => (
        <Group key={group[0]?.code} findings={group} onShow={onShow} />
      ))}
    </Card>
  );
}
