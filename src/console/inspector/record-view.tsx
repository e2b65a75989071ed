import type { ReactNode } from 'react';
import type { Labelled } from '../../gateway/viewing/page.js';
import { type DataRecord, isRecord, type Value } from '../../model/document.js';
import { counted, valueText } from '../parts/values.js';

function List({ items }: { items: DataRecord[] }): ReactNode {
  const names = [...new Set(items.flatMap(Object.keys))];
  const numbered = items.map((item, position) => ({ item, position }));
  return (
    <details open={items.length <= 4}>
      <summary>{counted(items.length, 'item')}</summary>
      <table>
        <thead>
          <tr>
            {names.map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {numbered.map(({ item, position }) => (
            <tr key={position}>
              {names.map((name) => (
                <td key={name}>{valueText(item[name])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}

function shown(value: Value): ReactNode {
  return Array.isArray(value) && value.length > 0 && value.every(isRecord) ? <List items={value} /> : valueText(value);
}

/** A record's values under their names and the market's terms. `faulty` fields are marked, and shown even when empty. */
export function RecordView({
  values,
  columns,
  faulty = [],
}: {
  values: DataRecord;
  columns: Labelled[];
  faulty?: (string | undefined)[];
}): ReactNode {
  const rows = Object.entries(values).filter(([name, value]) => value !== null || faulty.includes(name));
  return (
    <table>
      <tbody>
        {rows.map(([name, value]) => {
          const label = columns.find((column) => column.name === name)?.label;
          return (
            <tr key={name} className={faulty.includes(name) ? 'faulty' : undefined}>
              <th scope="row">
                {name}
                {label && ` · ${label}`}
              </th>
              <td>{shown(value)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
