const CUPS_LETTERS = 'TRWAGMYFPDXBNJZSQVHLCKE';

/** The two check letters of a Spanish supply point's sixteen digits, which can exceed 2^53. */
export function cupsLetters(digits: string): string {
  const rest = ((Number(digits.slice(0, 8)) % 529) * 1e8 + Number(digits.slice(8))) % 529;
  return CUPS_LETTERS.charAt(Math.floor(rest / 23)) + CUPS_LETTERS.charAt(rest % 23);
}

/** The last digit of a GLN or GSRN, from the digits before it. */
export function gs1Digit(digits: string): string {
  let total = 0;
  for (let at = digits.length - 1, weight = 3; at >= 0; at--, weight = 4 - weight) {
    total += weight * Number(digits[at]);
  }
  return String((10 - (total % 10)) % 10);
}

function companyControls(digits: string): string[] {
  let total = 0;
  for (const [index, digit] of [...digits].entries()) {
    const weighted = Number(digit) * (index % 2 === 0 ? 2 : 1);
    total += weighted > 9 ? weighted - 9 : weighted;
  }
  const control = (10 - (total % 10)) % 10;
  return [String(control), 'JABCDEFGHI'.charAt(control)];
}

/** A company's CIF, a citizen's NIF or a foreigner's NIE, with the right control character. */
function isSpanishTaxId(id: string): boolean {
  const control = id.slice(-1);
  if (/^[A-HJNP-SUVW]\d{7}[\dA-J]$/.test(id)) return companyControls(id.slice(1, 8)).includes(control);
  if (!/^[\dKLMXYZ]\d{7}[A-Z]$/.test(id)) return false;
  const digits = id
    .slice(0, 8)
    .replace(/^[KLMX]/, '0')
    .replace(/^Y/, '1')
    .replace(/^Z/, '2');
  return CUPS_LETTERS.charAt(Number(digits) % 23) === control;
}

/** Each scheme answers what is wrong with an identifier, or nothing. */
export const CHECK_DIGITS = {
  cups(id: string): string | undefined {
    const letters = cupsLetters(id.slice(2, 18));
    return id.slice(18, 20) === letters ? undefined : `its digits give the check letters ${letters}`;
  },
  gs1(id: string): string | undefined {
    const digit = gs1Digit(id.slice(0, -1));
    return id.endsWith(digit) ? undefined : `its other digits give the check digit ${digit}`;
  },
  'spanish-tax-id'(id: string): string | undefined {
    return isSpanishTaxId(id.toUpperCase()) ? undefined : 'it is no CIF, NIF or NIE with a right control character';
  },
};
