import { useSearchParams } from 'wouter';

export type Parameters = Record<string, string>;

/** What the address says after its question mark, and a way to change that. An empty value removes its key. */
export function useParameters(): [Parameters, (changes: Parameters) => void] {
  const [search, setSearch] = useSearchParams();
  const parameters = Object.fromEntries(search);
  const change = (changes: Parameters): void =>
    setSearch(Object.entries({ ...parameters, ...changes }).filter(([, value]) => value !== ''));
  return [parameters, change];
}
