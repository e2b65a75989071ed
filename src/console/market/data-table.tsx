import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { DataRecord, Value } from '../../model/document.js';
import { valueText } from '../parts/values.js';

interface DataTableProps {
  columns: readonly string[];
  rows: DataRecord[];
  /** A second row of headings. */
  filters?: ReactNode;
}

function cell(column: string, value: Value | undefined): ReactNode {
  const text = valueText(value);
  return column === 'file' && /^\d+$/.test(text) ? <Link href={`/files/${text}`}>{text}</Link> : text;
}

export function DataTable({ columns, rows, filters }: DataTableProps): ReactNode {
  const numeric = new Set(
    columns.filter(
      (column) =>
        rows.length > 0 && rows.every((row) => /^(-?(0|[1-9]\d{0,9})(\.\d+)?)?$/.test(valueText(row[column]))),
    ),
  );
  const align = (column: string): string | undefined => (numeric.has(column) ? 'number' : undefined);
  const numbered = rows.map((row, position) => ({ row, position }));
  return (
    <table className="data">
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column} className={align(column)}>
              {column}
            </th>
          ))}
        </tr>
        {filters}
      </thead>
      <tbody>
        {numbered.map(({ row, position }) => (
          <tr key={position}>
            {columns.map((column) => (
              <td key={column} className={align(column)} title={valueText(row[column])}>
                {cell(column, row[column])}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
