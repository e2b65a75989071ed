import { groupBy } from '../../model/grouping.js';
export function byPoint<Row extends { mprn: string }>(rows: Iterable<Row>): Map<string, Row[]> {
  return groupBy(rows, ({ mprn }) => mprn);
}
