// A location is a path or a URL, as a user writes it.

export const isWebUrl = (location: string) => /^https?:/i.test(location);

export const withoutFragment = (location: string) => location.replace(/#.*/s, '');
