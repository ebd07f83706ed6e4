import { date, dateTime, time } from './date-time.js';
import { duration } from './duration.js';
import { draft4Email, email, idnEmail } from './email.js';
import { draft4Hostname, hostname, idnHostname } from './hostname.js';
import { ipv4, ipv6 } from './ip.js';
import { iri, iriReference } from './iri.js';
import { draft7RelativeJsonPointer, jsonPointer, relativeJsonPointer } from './json-pointer.js';
import { draft7Regex, regex } from './regex.js';
import { uri, uriReference } from './uri.js';
import { uriTemplate } from './uri-template.js';
import { uuid } from './uuid.js';

/** Says whether a string is of a format. */
export type FormatCheck = (text: string) => boolean;

export const draft7Formats = {
  'date-time': dateTime,
  date,
  time,
  duration,
  email: draft4Email,
  'idn-email': idnEmail,
  hostname,
  'idn-hostname': idnHostname,
  ipv4,
  ipv6,
  uri,
  'uri-reference': uriReference,
  iri,
  'iri-reference': iriReference,
  'uri-template': uriTemplate,
  uuid,
  'json-pointer': jsonPointer,
  'relative-json-pointer': draft7RelativeJsonPointer,
  regex: draft7Regex,
} as const;

/** The checks of one draft, by format name. Each draft has all names, also those that only a later one defines. */
export type FormatTable = typeof draft7Formats;

// Bundlers keep a spread at the top level even when it is unused, but drop a call that is marked as pure.
const draft7With = (changes: Partial<FormatTable>): FormatTable => ({ ...draft7Formats, ...changes });

export const draft4Formats = /* @__PURE__ */ draft7With({ hostname: draft4Hostname });
export const draft6Formats = draft4Formats;
export const draft2019Formats = draft7Formats;
export const draft2020Formats = /* @__PURE__ */ draft7With({
  email,
  'relative-json-pointer': relativeJsonPointer,
  regex,
});
