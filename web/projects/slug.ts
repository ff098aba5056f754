/** A slug for a project's name that none of the taken ones equals. */
export function slugFor(name: string, taken: string[] = []): string {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  const base = words?.join('-').slice(0, 40).replace(/-$/, '') ?? 'project';
  let slug = base;
  for (let number = 2; taken.includes(slug); number++) slug = `${base}-${number}`;
  return slug;
}
