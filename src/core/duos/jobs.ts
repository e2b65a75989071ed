import { z } from 'zod';
import { UsageError } from '../../model/errors.js';
import { Findings } from '../../model/findings.js';
import { type Month, monthOf } from '../../model/time.js';
import { monthSetting } from '../settings.js';
import { BELFAST, type DuosContext } from './config.js';

export const monthInput = z.object({ month: monthSetting.describe('the month, as yyyy-mm') });

export function jobFindings({ limits }: DuosContext): Findings {
  return new Findings({ cap: limits.findings });
}

export function requireEnded(month: Month, { now }: DuosContext): void {
  if (month >= monthOf(BELFAST.dayOf(now))) throw new UsageError(`${month} has not ended yet.`);
}
