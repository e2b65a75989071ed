export const RUNS = ['D+4', 'M+4', 'M+13', 'AD-HOC'] as const;

export type AggregationRun = (typeof RUNS)[number];

/** The market's settlement run codes. */
export const RUN_CODES: Record<AggregationRun, string> = { 'D+4': '20', 'M+4': '30', 'M+13': '40', 'AD-HOC': '50' };
