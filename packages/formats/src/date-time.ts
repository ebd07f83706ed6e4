// RFC 3339, section 5.6.

const HYPHEN = 45;
const COLON = 58;
const LOWER_CASE_BIT = 32;
const MINUTES_PER_DAY = 1440;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** The two-digit number at `index`. Anything else gives 100, which every field's upper bound refuses. */
function twoDigits(text: string, index: number): number {
  const tens = text.charCodeAt(index);
  const ones = text.charCodeAt(index + 1);
  return isDigit(tens) && isDigit(ones) ? (tens - 48) * 10 + ones - 48 : 100;
}

function startsWithDate(text: string): boolean {
  const century = twoDigits(text, 0);
  const year = twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  if (text.charCodeAt(4) !== HYPHEN || text.charCodeAt(7) !== HYPHEN) return false;
  if (century > 99 || year > 99 || month < 1 || month > 12 || day < 1) return false;
  if (month === 2) return day <= ((year || century) % 4 === 0 ? 29 : 28);
  // Odd months are long up to July, even ones from August.
  return day <= 30 + ((month < 8 ? month : month + 1) % 2);
}

function endsWithTime(text: string, start: number): boolean {
  const { length } = text;
  if (length < start + 9 || text.charCodeAt(start + 2) !== COLON || text.charCodeAt(start + 5) !== COLON) return false;
  const hour = twoDigits(text, start);
  const minute = twoDigits(text, start + 3);
  const second = twoDigits(text, start + 6);
  if (hour > 23 || minute > 59 || second > 60) return false;

  let zone = start + 8;
  if (text[zone] === '.') {
    do zone++;
    while (zone < length - 1 && isDigit(text.charCodeAt(zone)));
    if (zone === start + 9) return false;
  }

  let offset = 0;
  if (length === zone + 6) {
    const sign = text[zone];
    const hours = twoDigits(text, zone + 1);
    const minutes = twoDigits(text, zone + 4);
    if ((sign !== '+' && sign !== '-') || text.charCodeAt(zone + 3) !== COLON || hours > 23 || minutes > 59)
      return false;
    offset = sign === '+' ? hours * 60 + minutes : 0 - (hours * 60 + minutes);
  } else if (length !== zone + 1 || (text.charCodeAt(zone) | LOWER_CASE_BIT) !== 122 /* z */) return false;

  // A leap second ends the last minute of a day in UTC.
  return second < 60 || (hour * 60 + minute + 1 - offset) % MINUTES_PER_DAY === 0;
}

/** An RFC 3339 `full-date`, such as `2024-02-29`. */
export function date(text: string): boolean {
  return text.length === 10 && startsWithDate(text);
}

/** An RFC 3339 `full-time`, such as `08:30:06.5+01:00`. The offset is required. */
export function time(text: string): boolean {
  return endsWithTime(text, 0);
}

/** An RFC 3339 `date-time`, such as `2024-02-29T08:30:06Z`. */
export function dateTime(text: string): boolean {
  return endsWithTime(text, 11) && (text.charCodeAt(10) | LOWER_CASE_BIT) === 116 /* t */ && startsWithDate(text);
}
