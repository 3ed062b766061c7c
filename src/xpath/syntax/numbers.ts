// XPath's numerals, which have no exponent, no plus sign and no hexadecimal.

const NUMERAL = /^[ \t\r\n]*-?(?:\d+(?:\.\d*)?|\.\d+)[ \t\r\n]*$/;

export function stringToNumber(text: string): number {
  return NUMERAL.test(text) ? Number(text) : NaN;
}

export function numberToString(value: number): string {
  const text = String(value);
  if (!text.includes('e')) return text;
  const [mantissa, power] = text.split('e');
  const digits = mantissa.replace(/\D/g, '');
  const exponent = Number(power);
  const magnitude =
    exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${digits}` : digits.padEnd(exponent + 1, '0');
  return value < 0 ? `-${magnitude}` : magnitude;
}
