/** The service characters of an interchange. One that is not in use is empty. */
export interface Delimiters {
  component: string;
  element: string;
  decimal: string;
  release: string;
  repetition: string;
  terminator: string;
}

export const USUAL_ADVICE = ":+.? '";
const ADVICE_OF_SYNTAX_4 = ":+.?*'";

/** From the six characters of UNA, if there is one. Only syntax 4 repeats elements, and a space stands for none. */
export function delimitersOf(advice: string | null, version: string | null): Delimiters {
  const [component = '', element = '', decimal = '', release = '', repetition = '', terminator = ''] =
    advice ?? ADVICE_OF_SYNTAX_4;
  return {
    component,
    element,
    decimal,
    release: release === ' ' ? '' : release,
    repetition: version === '4' && repetition !== ' ' ? repetition : '',
    terminator,
  };
}

/** The one decimal mark that an interchange allows. Without UNA, and in syntax 4, both will do. */
export function decimalMarkOf(advice: string | null, version: string): string | undefined {
  if (advice === null || version === '4') return undefined;
  return advice[2] === ',' ? ',' : '.';
}

export function isLineBreak(character: string): boolean {
  return character === '\n' || character === '\r';
}

/** Whether six characters can serve as UNA's: no letter or digit, and none with two jobs. */
export function isSoundAdvice(advice: string, version: string | null): boolean {
  const { decimal: _, ...separators } = delimitersOf(advice, version);
  const used = Object.values(separators).filter((character) => character !== '');
  const plain = /^[^\r\n\x80-\uffff]{5}[^\x80-\uffff]$/.test(advice);
  return plain && !/[a-z0-9 ]/i.test(used.join('')) && new Set(used).size === used.length;
}
