export const guides = [
  { id: 'ice', tours: 1204, since: Date.UTC(2011, 4, 2) },
  { id: 'caves', tours: 21, since: Date.UTC(2023, 9, 16) },
] as const;
