/** From the least to the most allowed. A partner sees its own files, and nothing else that is not public. */
export const ROLES = ['partner', 'viewer', 'operator', 'administrator'] as const;

export type AccessRole = (typeof ROLES)[number];

/** Whoever holds a token. */
export interface Caller {
  name: string;
  role: AccessRole;
  /** Set for the role `partner`. */
  partner: string | null;
}

export function mayActAs(caller: Caller, role: AccessRole): boolean {
  return ROLES.indexOf(caller.role) >= ROLES.indexOf(role);
}
