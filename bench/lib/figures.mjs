/** Three significant digits, without an exponent. */
const digits = (value) => (value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(3));
const orDash = (format) => (value) => (value === undefined ? '-' : format(value));

export const count = orDash((value) => value.toLocaleString('en'));
export const decimal = orDash((value) => value.toFixed(2));
export const times = orDash((ratio) => `${ratio < 1 ? ratio.toFixed(2) : digits(ratio)}×`);
/** Rounded down, so that 100% means all. */
export const percent = orDash((share) => `${(Math.floor(share * 1000) / 10).toFixed(1)}%`);

export const duration = orDash((ms) => {
  if (ms < 0.001) return `${digits(ms * 1e6)} ns`;
  return ms < 1 ? `${digits(ms * 1e3)} µs` : `${digits(ms)} ms`;
});

export const bytes = orDash((size) =>
  Math.abs(size) < 1e6 ? `${(size / 1e3).toFixed(1)} kB` : `${(size / 1e6).toFixed(1)} MB`,
);

/** Linear growth at ten times the size, with room for caches and garbage collection. Quadratic would be a hundred. */
export const ABOUT_TEN = 13;

function target(name, goal, value, format, met) {
  if (value === undefined) return { name, goal, measured: '-', status: 'not measured' };
  return { name, goal, value, measured: format(value), status: met ? 'met' : 'missed' };
}

export function atLeast(name, bound, value, format = times) {
  return target(name, `at least ${format(bound)}`, value, format, value >= bound);
}

export function atMost(name, bound, value, format = times) {
  return target(name, `at most ${format(bound)}`, value, format, value <= bound);
}
