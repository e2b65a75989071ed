import { type AccessRole, type Caller, mayActAs } from '../gateway/access/roles.js';
import { SESSION, useApi } from './api.js';

export function useMay(role: AccessRole): boolean {
  const { data, error } = useApi<Caller>(SESSION, { revalidateOnMount: false });
  return data !== undefined && !error && mayActAs(data, role);
}
