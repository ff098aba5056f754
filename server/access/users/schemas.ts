import { z } from 'zod';
import { LinkSecret, Name, NewPassword, Password, User } from '../schemas.ts';

export const Account = z
  .object({
    ...User.shape,
    disabled: z.boolean(),
    hasPassword: z.boolean(),
    hasSso: z.boolean().describe('Whether single sign-on is connected.'),
    signedInAt: z.date().nullable(),
  })
  .meta({ id: 'Account' });

export type Account = z.infer<typeof Account>;

export const UserChange = z
  .strictObject({ name: Name, admin: z.boolean(), disabled: z.boolean() })
  .partial();

export type UserChange = z.infer<typeof UserChange>;

export const PasswordChange = z.object({ currentPassword: Password, password: NewPassword });

export const PasswordReset = z.object({ secret: LinkSecret, password: NewPassword });
