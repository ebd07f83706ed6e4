// RFC 3492, for lower-case labels. Both directions take quadratic time, so callers bound the length first.

const DIGITS = 'abcdefghijklmnopqrstuvwxyz0123456789';
const BASE = 36;
const INITIAL_BIAS = 72;
const FIRST_NON_ASCII = 128;

/** A digit below this ends its number. */
const threshold = (position: number, bias: number): number => Math.min(Math.max(position - bias, 1), 26);

function adaptBias(delta: number, length: number, isFirst: boolean): number {
  let scaled = Math.floor(delta / (isFirst ? 700 : 2));
  scaled += Math.floor(scaled / length);
  let bias = 0;
  for (; scaled > 455; bias += BASE) scaled = Math.floor(scaled / 35);
  return bias + Math.floor((BASE * scaled) / (scaled + 38));
}

export function decodePunycode(encoded: string): string | undefined {
  const basicLength = Math.max(encoded.lastIndexOf('-'), 0);
  const output = [...encoded.slice(0, basicLength)];
  let code = FIRST_NON_ASCII;
  let bias = INITIAL_BIAS;
  let place = 0;
  for (let index = basicLength && basicLength + 1; index < encoded.length; ) {
    let delta = 0;
    for (let position = BASE, weight = 1; ; position += BASE) {
      const digit = DIGITS.indexOf(encoded[index++] ?? '-');
      if (digit < 0) return undefined;
      delta += digit * weight;
      if (digit < threshold(position, bias)) break;
      weight *= BASE - threshold(position, bias);
    }
    const length = output.length + 1;
    bias = adaptBias(delta, length, place === 0);
    code += Math.floor((place + delta) / length);
    if (code > 0x10ffff) return undefined;
    place = (place + delta) % length;
    output.splice(place++, 0, String.fromCodePoint(code));
  }
  return output.join('');
}

export function encodePunycode(label: string): string {
  const codes = [...label].map((character) => character.codePointAt(0) as number);
  let output = label.replace(/[^\0-\x7f]/g, '');
  const basicLength = output.length;
  if (output) output += '-';
  let bias = INITIAL_BIAS;
  let delta = 0;
  for (let code = FIRST_NON_ASCII, done = basicLength; done < codes.length; code++, delta++) {
    const next = Math.min(...codes.filter((other) => other >= code));
    delta += (next - code) * (done + 1);
    code = next;
    for (const other of codes) {
      if (other < code) delta++;
      if (other !== code) continue;
      for (let position = BASE, rest = delta; ; position += BASE) {
        const least = threshold(position, bias);
        output += DIGITS[rest < least ? rest : least + ((rest - least) % (BASE - least))];
        if (rest < least) break;
        rest = Math.floor((rest - least) / (BASE - least));
      }
      bias = adaptBias(delta, done + 1, done++ === basicLength);
      delta = 0;
    }
  }
  return output;
}
