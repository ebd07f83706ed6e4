/** Negative if `a` comes before `b`, zero if neither does, and undefined if one of them cannot be read. */
export type FormatComparison = (a: string, b: string) => number | undefined;

/** Numbers that order a text, the most significant first. */
type SortKey = readonly number[];

const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const TIME = /^(\d\d):(\d\d)(?::(\d\d)(\.\d+)?)?(?:z|([+-])(\d\d)(?::?(\d\d))?)?$/i;
const MINUTE = 60_000;

/** The minutes from 1970 to the start of the day. */
function readDate(text: string): SortKey | undefined {
  const [, year, month, day] = (DATE.exec(text) ?? []).map(Number);
  const date = new Date(0);
  date.setUTCFullYear(year as number, (month as number) - 1, day);
  return date.getUTCMonth() + 1 === month ? [date.getTime() / MINUTE] : undefined;
}

/** Minutes, seconds and their fraction stay apart, so that leap seconds and nanoseconds keep their order. */
function readTime(text: string, heedsZone = true): SortKey | undefined {
  const [, hours, minutes, seconds = 0, fraction = 0, sign, zoneHours = 0, zoneMinutes = 0] = TIME.exec(text) ?? [];
  if (!(Number(hours) < 24 && Number(minutes) < 60 && Number(seconds) <= 60)) return undefined;
  const offset = heedsZone ? (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes)) : 0;
  return [Number(hours) * 60 + Number(minutes) - offset, Number(seconds), Number(fraction)];
}

/** The day, and then the time on that day. A date alone stands for its midnight. */
function readDayAndTime(text: string): SortKey | undefined {
  const [day = '', time = '00:00', ...rest] = text.split(/[t\s]/i);
  const [date, clock] = [readDate(day), readTime(time)];
  return date && clock && rest.length === 0 ? [...date, ...clock] : undefined;
}

function readInstant(text: string): SortKey | undefined {
  const [day, minutes = 0, ...seconds] = readDayAndTime(text) ?? [];
  return day === undefined ? undefined : [day + minutes, ...seconds];
}

function comparing(read: (text: string) => SortKey | undefined): FormatComparison {
  return (a, b) => {
    const [first, second] = [read(a), read(b)];
    return first && second && (first.map((part, index) => part - (second[index] as number)).find(Boolean) ?? 0);
  };
}

/** The formats that `ajv-formats` can compare. A time without a zone is taken as UTC, on every machine alike. */
export const standardComparisons = (): Record<string, FormatComparison> => ({
  date: comparing(readDate),
  time: comparing(readTime),
  'date-time': comparing(readInstant),
  'iso-time': comparing((text) => readTime(text, false)),
  'iso-date-time': comparing(readDayAndTime),
});
