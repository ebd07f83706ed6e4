import { type Members, renameMember } from '../rewrite/tree';

function foldExclusive(copy: Members, bound: string, flag: string): void {
  const isExclusive = copy.get(flag);
  if (typeof isExclusive !== 'boolean') return;
  copy.delete(flag);
  if (isExclusive) renameMember(copy, bound, flag);
}

export function toDraft6(copy: Members): void {
  if (typeof copy.get('id') === 'string') renameMember(copy, 'id', '$id');
  foldExclusive(copy, 'minimum', 'exclusiveMinimum');
  foldExclusive(copy, 'maximum', 'exclusiveMaximum');
}
