// RFC 3339, section 5.6. The patterns spell out `\d\d\d\d`, which V8 matches sooner than `\d{4}`.

const DATE = /^\d\d\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:[Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;
const join = (start: RegExp, end: RegExp) => new RegExp(`${start.source.slice(0, -1)}[Tt]${end.source.slice(1)}`);
const DATE_TIME = /* @__PURE__ */ join(DATE, TIME);

const MINUTES_PER_DAY = 1440;

const twoDigits = (text: string, index: number): number =>
  (text.charCodeAt(index) - 48) * 10 + text.charCodeAt(index + 1) - 48;

/** The minutes that the `hh:mm` at `index` stands for. */
const minutes = (text: string, index: number): number => twoDigits(text, index) * 60 + twoDigits(text, index + 3);

function dayExists(text: string): boolean {
  const day = twoDigits(text, 8);
  if (day <= 28) return true;
  const month = twoDigits(text, 5);
  // A year that ends in 00 is a leap year if its first two digits divide by four.
  if (month === 2) return day === 29 && (twoDigits(text, 2) || twoDigits(text, 0)) % 4 === 0;
  // Odd months are long up to July, even ones from August.
  return day < 31 || month % 2 === (month < 8 ? 1 : 0);
}

/** A leap second can only end the last minute of a day in UTC. */
function secondExists(text: string, start: number): boolean {
  if (text[start + 6] !== '6') return true;
  const sign = text.at(-6);
  const offset = minutes(text, text.length - 5);
  const utc = minutes(text, start) + (sign === '+' ? -offset : sign === '-' ? offset : 0);
  return (utc + 1) % MINUTES_PER_DAY === 0;
}

/** An RFC 3339 `full-date`, such as `2024-02-29`. */
export function date(text: string): boolean {
  return DATE.test(text) && dayExists(text);
}

/** An RFC 3339 `full-time`, such as `08:30:06.5+01:00`. The offset is required. */
export function time(text: string): boolean {
  return TIME.test(text) && secondExists(text, 0);
}

/** An RFC 3339 `date-time`, such as `2024-02-29T08:30:06Z`. */
export function dateTime(text: string): boolean {
  return DATE_TIME.test(text) && dayExists(text) && secondExists(text, 11);
}
