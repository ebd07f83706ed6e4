/** Whether a URL's host is listed: as `example.com` (any port), `example.com:8080`, `*.example.com` or `*`. */
export function isAllowed({ hostname, port, protocol }: URL, allowHosts: readonly string[]): boolean {
  const actualPort = port || (protocol === 'https:' ? '443' : '80');
  return allowHosts.some((entry) => {
    const [, name = '', allowedPort] = /^(?:https?:\/\/)?(.*?)(?::(\d+))?\/?$/s.exec(entry.toLowerCase()) ?? [];
    if (allowedPort !== undefined && allowedPort !== actualPort) return false;
    return name === '*' || name === hostname || (name.startsWith('*.') && hostname.endsWith(name.slice(1)));
  });
}

export function isWebUrl(uri: string): boolean {
  return /^https?:\/\//i.test(uri);
}
