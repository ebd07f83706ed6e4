import { BlockList, isIP } from 'node:net';
import { portOf } from './hosts';
import type { Fetch } from './http';

export type Environment = Readonly<Record<string, string | undefined>>;

const variable = (env: Environment, name: string) => env[name.toLowerCase()] || env[name];

function isInSubnet(host: string, address: string, bits: number): boolean {
  const version = isIP(address);
  if (version === 0 || version !== isIP(host) || bits > (version === 4 ? 32 : 128)) return false;
  const [subnet, family] = [new BlockList(), version === 4 ? 'ipv4' : 'ipv6'] as const;
  subnet.addSubnet(address, bits, family);
  return subnet.check(host, family);
}

/** An entry of `NO_PROXY`, as curl reads it: `*`, a domain with all under it, an address or a subnet; or with a port. */
function isExempt(url: URL, entry: string): boolean {
  const bare = (host: string) => host.replace(/^\[|\]$/g, '');
  const host = bare(url.hostname);
  const [address = '', bits] = entry.split('/');
  if (bits !== undefined) return /^\d+$/.test(bits) && isInSubnet(host, address, Number(bits));
  const [, name = entry, port] = (isIP(entry) ? undefined : /^(.+):(\d+)$/.exec(entry)) ?? [];
  if (port !== undefined && port !== portOf(url)) return false;
  const domain = bare(name).replace(/^\*?\./, '');
  return name === '*' || host === domain || (!isIP(host) && host.endsWith(`.${domain}`));
}

/** The address of the proxy that the environment names for a URL, if any. */
export function proxyFor(url: URL, env: Environment): string | undefined {
  const name = url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const proxy = variable(env, name);
  const exemptions =
    variable(env, 'NO_PROXY')
      ?.toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  if (!proxy || exemptions.some((entry) => isExempt(url, entry))) return undefined;
  const address = proxy.includes('://') ? proxy : `http://${proxy}`;
  // The value is left out, since it may hold a password.
  if (!/^https?:/i.test(address) || !URL.canParse(address)) throw new Error(`${name} is not an HTTP or HTTPS URL`);
  return address;
}

/** A `fetch` that goes through a proxy: by a tunnel for HTTPS, and by a plain request for HTTP. */
export async function fetchThrough(proxy: string): Promise<Fetch> {
  const undici = await import('undici').catch((cause) => {
    throw new Error('A proxy needs the package undici; keep it out of a bundle with --external:undici', { cause });
  });
  const dispatcher = new undici.ProxyAgent({ uri: proxy, proxyTunnel: false });
  return (url, init) => undici.fetch(url, { ...(init as object), dispatcher }) as unknown as Promise<Response>;
}
