/** Days or instants from `from` up to, not including, `to`. A null `to` is open. */
export interface Period {
  from: string;
  to: string | null;
}

/** Whether one end of a period comes after another, or after a start. */
export function endsAfter(end: string | null, time: string | null): boolean {
  return time !== null && (end === null || end > time);
}

export function contains(period: Period, time: string): boolean {
  return period.from <= time && endsAfter(period.to, time);
}

export function overlaps(a: Period, b: Period): boolean {
  return endsAfter(a.to, b.from) && endsAfter(b.to, a.from);
}

export function intersection(a: Period, b: Period): Period | undefined {
  if (!overlaps(a, b)) return undefined;
  return { from: byStart(a, b) > 0 ? a.from : b.from, to: endsAfter(a.to, b.to) ? b.to : a.to };
}

export function byStart(a: Period, b: Period): number {
  return a.from < b.from ? -1 : Number(a.from > b.from);
}

/** The parts of `whole` that none of `parts` covers. */
export function gaps(whole: Period, parts: readonly Period[]): Period[] {
  const found: Period[] = [];
  let from = whole.from;
  for (const part of parts.filter((candidate) => overlaps(candidate, whole)).sort(byStart)) {
    if (part.from > from) found.push({ from, to: part.from });
    if (part.to === null) return found;
    if (part.to > from) from = part.to;
  }
  if (endsAfter(whole.to, from)) found.push({ from, to: whole.to });
  return found;
}

export function covers(parts: readonly Period[], whole: Period): boolean {
  return gaps(whole, parts).length === 0;
}
