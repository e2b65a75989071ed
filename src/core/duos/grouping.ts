/** The items under their keys, each list in the order given. */
export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function byPoint<Row extends { mprn: string }>(rows: Iterable<Row>): Map<string, Row[]> {
  return groupBy(rows, ({ mprn }) => mprn);
}

/** Orders by texts that sort as they are, such as days and codes. */
export function byText<Item>(textOf: (item: Item) => string): (a: Item, b: Item) => number {
  return (a, b) => (textOf(a) < textOf(b) ? -1 : Number(textOf(a) > textOf(b)));
}
