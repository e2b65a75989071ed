const MONTH_NAMES = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

/** Two-digit years from this one on are of the last century. */
const CENTURY_PIVOT = 70;

export function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length > 2) return year;
  return year + (year >= CENTURY_PIVOT ? 1900 : 2000);
}

/** From 1, or 0 when the text is not the start of a month's English name. */
export function monthNumber(name: string): number {
  return MONTH_NAMES.findIndex((month) => month.toLowerCase().startsWith(name.toLowerCase())) + 1;
}

/** A clock's reading in milliseconds as if it were UTC, unless there is no such date or time. */
export function wallOf(year: number, month: number, day: number, hour = 0, minute = 0, second = 0): number | undefined {
  if (year < 1000 || year > 9999 || month < 1 || month > 12 || hour > 23 || minute > 59 || second > 59)
    return undefined;
  const wall = Date.UTC(year, month - 1, day, hour, minute, second);
  return new Date(wall).getUTCDate() === day ? wall : undefined;
}

/** Where each token's digits stand in an ISO date and time. */
const ISO_SLICES: Record<string, [number, number]> = {
  yyyy: [0, 4],
  yy: [2, 4],
  MM: [5, 7],
  dd: [8, 10],
  HH: [11, 13],
  mm: [14, 16],
  ss: [17, 19],
};

/** Layouts spell patterns in either case, so `mm` is minutes only after the hour. */
function tokensOf(pattern: string): string[] {
  const hourAt = pattern.search(/hh/i);
  return [...pattern.matchAll(/yyyy|ccyy|yy|mmm|mm|dd|hh|ss|./gi)].map(({ 0: token, index }) => {
    const lower = token.toLowerCase();
    if (lower === 'mm') return hourAt >= 0 && index > hourAt && index <= hourAt + 3 ? 'mm' : 'MM';
    if (lower === 'mmm' || lower === 'hh') return token.toUpperCase();
    if (lower === 'ccyy') return 'yyyy';
    return token.length > 1 ? lower : token;
  });
}

/** A way of writing dates and times, such as `yyyy/MM/dd HH:mm`. */
export class DatePattern {
  static readonly #known = new Map<string, DatePattern>();
  readonly #tokens: string[];
  readonly #expression: RegExp;

  private constructor(pattern: string) {
    this.#tokens = tokensOf(pattern);
    const parts = this.#tokens.map((token) => {
      if (token === 'MMM') return '(?<MMM>[A-Za-z]{3})';
      return token.length > 1 ? `(?<${token}>\\d{${token.length}})` : token.replace(/\W/, '\\$&');
    });
    this.#expression = new RegExp(`^${parts.join('')}$`);
  }

  static of(pattern: string): DatePattern {
    const known = DatePattern.#known.get(pattern) ?? new DatePattern(pattern);
    DatePattern.#known.set(pattern, known);
    return known;
  }

  read(text: string): number | undefined {
    const parts = this.#expression.exec(text)?.groups;
    if (!parts) return undefined;
    const { yyyy, yy = '', MMM, MM = 1, dd = 1, HH = 0, mm = 0, ss = 0 } = parts;
    const month = MMM ? monthNumber(MMM) : Number(MM);
    return wallOf(fullYear(yyyy ?? yy), month, Number(dd), Number(HH), Number(mm), Number(ss));
  }

  write(wall: number): string {
    const iso = new Date(wall).toISOString();
    const pieces = this.#tokens.map((token) => {
      if (token === 'MMM') return MONTH_NAMES[Number(iso.slice(5, 7)) - 1]?.slice(0, 3);
      const slice = ISO_SLICES[token];
      return slice ? iso.slice(...slice) : token;
    });
    return pieces.join('');
  }
}
