import { z } from 'zod';
import { limits } from '../../../core/limits.ts';
import { PROJECT_PERMISSIONS, ROLES } from '../permissions.ts';

export const Grant = z.object({
  role: z.enum(ROLES),
  locales: z
    .array(z.string().max(100))
    .max(limits.locales)
    .describe('What a translator or reviewer may change. Empty means every target locale.'),
});

export type Grant = z.infer<typeof Grant>;

// Strict, because a misspelt limit would give more rights than intended.
export const MemberChange = Grant.partial().strict();

export const Member = z
  .object({
    id: z.int().describe('The ID of the user.'),
    name: z.string(),
    email: z.string(),
    disabled: z.boolean(),
    ...Grant.shape,
  })
  .meta({ id: 'Member' });

export type Member = z.infer<typeof Member>;

export const Membership = z
  .object({ ...Grant.shape, permissions: z.array(z.enum(PROJECT_PERMISSIONS)) })
  .meta({ id: 'Membership' });
