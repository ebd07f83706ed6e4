export function portOf({ port, protocol }: URL): string {
  return port || (protocol === 'https:' ? '443' : '80');
}

/** Whether a URL's host is listed: as `example.com` (any port), `example.com:8080`, `*.example.com` or `*`. */
export function isAllowed(url: URL, allowHosts: readonly string[]): boolean {
  const { hostname } = url;
  return allowHosts.some((entry) => {
    const [, name = '', allowedPort] = /^(?:https?:\/\/)?(.*?)(?::(\d+))?\/?$/s.exec(entry.toLowerCase()) ?? [];
    if (allowedPort !== undefined && allowedPort !== portOf(url)) return false;
    return name === '*' || name === hostname || (name.startsWith('*.') && hostname.endsWith(name.slice(1)));
  });
}

export function isWebUrl(uri: string): boolean {
  return /^https?:\/\//i.test(uri);
}
