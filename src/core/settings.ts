import { z } from 'zod';
import { isDay, isMonth } from '../model/time.js';

// Settings and a job's options come as text from a command line, and typed from YAML or JSON.

export const flagSetting = z.union([z.boolean(), z.stringbool()]);
export const daySetting = z.string().refine(isDay, 'Write a date as yyyy-mm-dd');
export const monthSetting = z.string().refine(isMonth, 'Write a month as yyyy-mm');
export const decimalSetting = z
  .union([z.string(), z.number().transform(String)])
  .refine((text) => /^-?\d+(\.\d+)?$/.test(text), 'Write a number, with a point before any decimals');
