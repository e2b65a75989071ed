/** Whether an id fits a pattern in which `*` stands for anything, such as `simel.*`. */
export function fits(pattern: string, id: string): boolean {
  const parts = pattern.split('*').map((part) => part.replace(/\W/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`, 'i').test(id);
}
