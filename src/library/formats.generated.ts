// Written by `npm run generate` from the definitions under formats/.
import type { Decimal } from '../model/decimal.js';
import type { Day, Instant } from '../model/time.js';

export interface Formats {
  /** Supply points of types 1 and 2 */
  'simel.CUPS': {
    header: {
      distributor?: string;
      created?: string;
      version?: number;
    };
    record: {
      operation: 'A' | 'B' | 'M' | 'C';
      correction: 'A' | 'B' | 'M' | null;
      cups: string;
      name: string | null;
      taxId: string | null;
      distributor: string;
      retailer: string;
      pointType: '1' | '2';
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      connection: 'A' | 'B';
      province: string;
      power: Decimal;
      cnae: string | null;
      from: Instant;
      to: Instant | null;
    };
  };
  /** Hourly energy of supply points of types 1 and 2 */
  'simel.F1': {
    header: {
      distributor?: string;
      day?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      start: Instant;
      end: Instant;
      activeIn: Decimal;
      activeOut: Decimal | null;
      reactive1: Decimal | null;
      reactive2: Decimal | null;
      reactive3: Decimal | null;
      reactive4: Decimal | null;
      reserve1: Decimal | null;
      reserve2: Decimal | null;
      method: '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9' | '10' | '11' | '22';
      firm: boolean;
    };
  };
  /** Market participants */
  'simel.participants': {
    header: Record<string, never>;
    record: {
      code: string;
      kind: 'distributor' | 'retailer';
      from: Day;
      to: Day | null;
    };
  };
}
