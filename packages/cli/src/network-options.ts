import { join } from 'node:path';
import type { LoaderOptions } from '@polyschema/node';
import { type Options, type OptionValues, UsageError, wholeNumber } from './command';
import type { Streams } from './io';

export const networkOptions = {
  'allow-host': { value: 'HOST', multiple: true, help: 'Fetch schemas from this host; *.example.com and * work too' },
  header: {
    value: 'HOST=NAME:VALUE',
    multiple: true,
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the flag's own syntax
    help: 'Send a header to this host and no other; ${NAME} in the value is an environment variable',
  },
  offline: { help: 'Send no request, and take schemas from the cache whatever their age' },
  cache: { help: 'Keep fetched schemas between runs; this is on unless you turn it off', negatable: true },
  'cache-dir': { value: 'DIR', help: "The cache's folder; the default is polyschema in the user's cache folder" },
  timeout: { value: 'SECONDS', help: 'The time for one request; the default is 10' },
  retries: { value: 'N', help: 'How often to ask again after a 429 or 503; the default is 2' },
  concurrency: { value: 'N', help: 'Requests at a time; the default is 6' },
} as const satisfies Options;

type Environment = Streams['env'];

const HEADER = /^(?:([^\s=]+)=)?([\w!#$%&'*+.^`|~-]+):\s*(.*)$/s;

function cacheFolder({ POLYSCHEMA_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME }: Environment): string | undefined {
  const caches = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, '.cache'));
  return POLYSCHEMA_CACHE || (caches ? join(caches, 'polyschema') : undefined);
}

function withVariables(value: string, env: Environment): string {
  return value.replace(/\$\{(\w+)\}/g, (_, name: string) => {
    if (!env[name]) throw new Error(`A header needs the environment variable ${name}, which is not set`);
    return env[name];
  });
}

/** No message here quotes the flag, since it may hold a token. */
function parseHeaders(entries: readonly string[], typed: readonly URL[], env: Environment): LoaderOptions['headers'] {
  const byHost: Record<string, Record<string, string>> = Object.create(null);
  const origins = new Set(
    typed.map((url) => `${url.protocol}//${url.hostname}:${url.port || (url.protocol === 'https:' ? 443 : 80)}`),
  );
  for (const entry of entries) {
    // Without a host, "Cookie:a=b:c" must not be read as one for the host "Cookie:a".
    const [, named, name, value = ''] =
      (/^[\w-]+:(?!\d+=|\/\/)/.test(entry) ? /^()([\w-]+):\s*(.*)$/s : HEADER).exec(entry) ?? [];
    const host = named || (origins.size === 1 ? [...origins][0] : undefined);
    if (!name || !host || /^(?:https?:\/\/)?\*(?::\d+)?\/?$/i.test(host)) {
      throw new UsageError('--header takes one host and a header, such as "example.com=Authorization: Bearer TOKEN"');
    }
    byHost[host] ??= {};
    // A variable is needed only by a run that asks its host.
    Object.defineProperty(byHost[host], name, {
      enumerable: true,
      configurable: true,
      get: () => withVariables(value, env),
    });
  }
  return byHost;
}

/** `locations` are what the user typed as schemas and catalogs. Their hosts are thereby allowed. */
export function webOptionsFrom(
  flags: OptionValues<typeof networkOptions>,
  locations: readonly string[],
  env: Environment,
): LoaderOptions {
  const typed = locations.filter((url) => /^https?:\/\//i.test(url) && URL.canParse(url)).map((url) => new URL(url));
  const seconds = wholeNumber('--timeout', flags.timeout, 1);
  return {
    allowHosts: [...(flags['allow-host'] ?? []), ...typed.map(({ host }) => host)],
    headers: parseHeaders(flags.header ?? [], typed, env),
    offline: flags.offline,
    cache: flags.cache === false ? undefined : (flags['cache-dir'] ?? cacheFolder(env)),
    timeout: seconds && 1000 * seconds,
    retries: wholeNumber('--retries', flags.retries, 0),
    concurrency: wholeNumber('--concurrency', flags.concurrency, 1),
    proxyEnv: env,
  };
}
