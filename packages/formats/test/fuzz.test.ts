import { isIPv4, isIPv6 } from 'node:net';
import { domainToASCII } from 'node:url';
import * as formats from '@polyschema/formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodePunycode, encodePunycode } from '../src/punycode.js';
import { functions } from './hostile.js';

const numRuns = Number(process.env.FUZZ_RUNS ?? 1000);
const fuzz = (name, arbitrary, check) =>
  test(name, { timeout: 0 }, () => fc.assert(fc.property(arbitrary, check), { seed: 3339, numRuns }));

/** Checks a format against an oracle, on input that must turn out to hold both valid and invalid strings. */
function agrees(format, arbitrary, oracle) {
  test(`${format.name} agrees with its oracle`, { timeout: 0 }, () => {
    const verdicts = new Set();
    const sameVerdict = (text) => {
      verdicts.add(format(text));
      return format(text) === oracle(text);
    };
    fc.assert(fc.property(arbitrary, sameVerdict), { seed: 3339, numRuns });
    expect(verdicts.size).toBe(2);
  });
}

const pieces = (list, maxLength = 8) => fc.string({ unit: fc.constantFrom(...list.split(' ')), maxLength });
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const digits = (max, width) => fc.nat(max).map((number) => String(number).padStart(width, '0'));
const the = fc.constantFrom;
/** The text with one piece put in, taken out or replaced; or as it is. */
const mutated = (arbitrary, piece) =>
  fc.tuple(arbitrary, fc.nat(60), fc.nat(1), piece).map(([text, at, cut, added]) => {
    return at > text.length ? text : text.slice(0, at) + added + text.slice(at + cut);
  });

const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  pieces('a 1 . - : / @ [ ] { } % \\ " = xn-- é א \u200c \u094d \ud800 \udc00 \n', 12),
);
fuzz('nothing throws', anyText, (text) => {
  for (const each of functions) each(text);
});

agrees(formats.ipv4, mutated(fc.ipV4(), pieces('0 2 9 . a', 1)), isIPv4);
agrees(formats.ipv6, mutated(fc.ipV6(), pieces('0 f g : :: . 1.2.3.4', 1)), isIPv6);

const day = joined(digits(9999, 4), the('-'), digits(13, 2), the('-'), digits(32, 2));
agrees(formats.date, day, (text) => new Date(text).toJSON()?.slice(0, 10) === text);

const clock = joined(digits(23, 2), the(':'), the('00', '29', '59'));
const leapSecond = joined(the('2016-12-31T'), clock, the(':60', ':60.25'), the('+', '-'), clock);
agrees(formats.dateTime, leapSecond, (text) => new Date(text.replace(':60', ':59')).toJSON().includes('T23:59'));

// The ABNF of RFC 3339, RFC 3986 and RFC 3987, rule by rule.
const durationTime = 'T(\\d+H(\\d+M(\\d+S)?)?|\\d+M(\\d+S)?|\\d+S)';
const durationRule = RegExp(`^P((\\d+D|\\d+M(\\d+D)?|\\d+Y(\\d+M(\\d+D)?)?)(${durationTime})?|${durationTime}|\\d+W)$`);
agrees(formats.duration, joined(the('P'), pieces('1Y 2M 3D 4W T 5H 6S 7', 6)), (text) => durationRule.test(text));

function referenceRule(ucschar, iprivate, mayBeRelative) {
  const plain = `[A-Za-z0-9._~${ucschar}-]|%[0-9A-Fa-f]{2}|[!$&'()*+,;=]`;
  const pchar = `(${plain}|[:@])`;
  const literal = "\\[(([0-9A-Fa-f:.]+)|[vV][0-9A-Fa-f]+\\.[\\w.~!$&'()*+,;=:-]+)\\]";
  const segments = `(/${pchar}*)*`;
  const rooted = `//((${plain}|:)*@)?(${literal}|(${plain})*)(:\\d*)?${segments}|/(${pchar}+${segments})?`;
  const absolute = `[A-Za-z][A-Za-z0-9+.-]*:(${rooted}|${pchar}+${segments}|)`;
  const start = mayBeRelative ? `${absolute}|${rooted}|(${plain}|@)+${segments}|` : absolute;
  const rule = RegExp(`^(${start})(\\?(${pchar}|[/?${iprivate}])*)?(#(${pchar}|[/?])*)?$`, 'u');
  return (text) => rule.test(text) && isIPv6(/\[([^vV].*)\]/.exec(text)?.[1] ?? '::');
}
const reference = mutated(
  joined(the('', '//', 'a:', 'http://'), pieces('a 1 / : @ ? # % %4f . [::1] [v1.a] é \ue000')),
  fc.string({ maxLength: 1 }),
);
agrees(formats.uri, reference, referenceRule('', '', false));
agrees(formats.uriReference, reference, referenceRule('', '', true));
agrees(formats.iri, reference, referenceRule('é', '\ue000', false));
agrees(formats.iriReference, reference, referenceRule('é', '\ue000', true));

const compiles = (text, flags) => {
  try {
    return Boolean(RegExp(text, flags));
  } catch {
    return false;
  }
};
const syntax = 'a - ( ) (a) (?<n> (?<= [ ] * | {2} \\1 \\2 \\k<n> \\d \\- \\\\';
agrees(formats.regex, pieces(`${syntax} \\ \\c \\p{L} \\P{x} \\p k< > {L}`, 6), (text) => compiles(text, 'u'));
agrees(formats.draft7Regex, pieces(syntax, 6), (text) => compiles(text, 'u') || compiles(text, ''));

// Long enough to be split, with the split among the random members.
const members = pieces('a z - ^ [ 😀 \\d \\- \\] \\0 \\x41 \\cA \\u0042 \\u{43} \\ud83d\\ude01 \\p{L}');
const longClass = joined(
  the('[', '[^'),
  fc.integer({ min: 195, max: 201 }).map((n) => '!'.repeat(n)),
  members,
  the(']'),
);
agrees(formats.regex, longClass, (text) => compiles(text, 'u'));

const label = joined(pieces('a z 0 é ß я 中 한 𠀀', 9), pieces('-ü ü', 2), the('ñ'));
fuzz('Punycode agrees with the URL parser', label, (text) => {
  const encoded = domainToASCII(text).slice('xn--'.length);
  expect([encodePunycode(text), decodePunycode(encoded)]).toEqual([encoded, text]);
  expect(formats.hostname(`xn--${encoded}`)).toBe(formats.idnHostname(text));
});

function toBase32(bytes) {
  const groups =
    [...bytes]
      .map((byte) => byte.toString(2).padStart(8, '0'))
      .join('')
      .match(/.{1,5}/g) ?? [];
  const text = groups.map((bits) => 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'[Number.parseInt(bits.padEnd(5, '0'), 2)]);
  return text.join('').padEnd(Math.ceil(text.length / 8) * 8, '=');
}
fuzz('decoders undo encoding', fc.uint8Array({ maxLength: 40 }), (bytes) => {
  const hex = Buffer.from(bytes).toString('hex');
  const decoded = [
    formats.base64(Buffer.from(bytes).toString('base64')),
    formats.base32(toBase32(bytes)),
    formats.base16(hex),
    formats.quotedPrintable(hex.replace(/../g, '=$&').replace(/.{9}/g, '$&=\r\n')),
  ];
  return decoded.every((each) => Buffer.from(bytes).equals(each));
});

fuzz('json reads what was written', fc.json({ stringUnit: 'binary', maxDepth: 2 }), (text) => {
  expect(formats.json(Buffer.from(text))).toEqual(JSON.parse(text));
});
