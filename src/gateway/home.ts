import { join } from 'node:path';

export function configPath(home: string): string {
  return join(home, 'gridpost.yaml');
}

export function formatsPath(home: string): string {
  return join(home, 'formats');
}

export function ledgerPath(home: string): string {
  return join(home, '.gridpost', 'ledger.sqlite');
}

export function spoolPath(home: string): string {
  return join(home, '.gridpost', 'spool');
}
