import type { Format } from '@polyschema/core';

// CSS 2.1, sections 4.3.6 and 18.2.
const COLOR_NAMES =
  'aqua|black|blue|fuchsia|gray|green|lime|maroon|navy|olive|orange|purple|red|silver|teal|white|yellow';
const SYSTEM_COLORS =
  '(?:in)?active(?:border|caption)|(?:inactive)?captiontext|appworkspace|background|button(?:face|highlight|shadow|text)|graytext|(?:highlight|menu|window)(?:text)?|info(?:background|text)|scrollbar|threed(?:face|highlight|(?:dark|light)?shadow)|windowframe';
const rgb = (channel: string) => `rgb\\(\\s*${channel}\\s*(?:,\\s*${channel}\\s*){2}\\)`;
const colors = () => [
  COLOR_NAMES,
  SYSTEM_COLORS,
  '#(?:[\\da-f]{3}){1,2}',
  rgb('[+-]?\\d+'),
  rgb('[+-]?(?:\\d*\\.)?\\d+%'),
];

/** The formats that only draft 3 has, or has in this way. */
export const draft3Formats = (): Record<string, Format> => ({
  time: /^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)$/,
  color: new RegExp(`^(?:${colors().join('|')})$`, 'i'),
  // The draft gives these no syntax that a value must have.
  'utc-millisec': true,
  style: true,
  phone: true,
});
