export function countCodePoints(text: string): number {
  let count = text.length;
  for (let i = 1; i < text.length; i++) {
    if ((text.charCodeAt(i) & 0xfc00) === 0xdc00 && (text.charCodeAt(i - 1) & 0xfc00) === 0xd800) count--;
  }
  return count;
}

/** The shortest decimal that gives this number, as digits and a power of ten. With `isExact`, a long integer keeps all its digits. */
export function toDecimal(value: number, isExact = false): [digits: bigint, exponent: number] {
  if (isExact && Number.isInteger(value) && Number(value.toPrecision(15)) !== value)
    return [BigInt(Math.abs(value)), 0];
  const [mantissa = '', exponent] = Math.abs(value).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  return [BigInt(digits), Number(exponent) - digits.length + 1];
}

/** Divides the numbers as they were written in decimal, so that 19.99 is a multiple of 0.01. */
export function multipleTest(divisor: number, isExact = false): (value: number) => boolean {
  const [divisorDigits, divisorExponent] = toDecimal(divisor, isExact);
  const scale = Number(`1e${Math.max(0, -divisorExponent)}`);
  const scaledDivisor = Math.round(divisor * scale);
  // Up to 15 digits and 10^22, doubles hold decimals exactly enough to stand in for them.
  const fitsDouble = scale <= 1e22 && scaledDivisor < 1e15;
  return (value) => {
    const scaled = Math.round(value * scale);
    if (fitsDouble && Math.abs(scaled) < 1e15) return scaled / scale === value && scaled % scaledDivisor === 0;
    const [digits, exponent] = toDecimal(value, isExact);
    const shift = 10n ** BigInt(Math.abs(exponent - divisorExponent));
    return (exponent < divisorExponent ? digits % (divisorDigits * shift) : (digits * shift) % divisorDigits) === 0n;
  };
}

/** Whether a key is one that JavaScript keeps apart, as it does the indexes of an array. */
export function isIndex(key: string): boolean {
  return /^(?:0|[1-9]\d{0,8})$/.test(key);
}
