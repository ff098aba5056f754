import { z } from 'zod';
import { SCOPES } from './permissions.ts';

const Email = z.string().trim().toLowerCase().max(254);
export const Name = z.string().trim().min(1, 'Must not be empty').max(200);
export const NewEmail = Email.regex(/^[^\s@]+@[^\s@]+$/, 'Must be an email address');
export const Password = z.string().max(1024);
export const NewPassword = Password.min(8, 'Must have at least 8 characters');
export const LinkSecret = z.string().max(200).describe('What follows `#` in the link.');

export const ProjectParams = z.object({ slug: z.string() });
export const Done = z.undefined().describe('Done.');

export const Link = z
  .object({
    url: z.string().describe('It works once, and is shown only this once.'),
    expiresAt: z.date(),
  })
  .meta({ id: 'Link' });

export type Link = z.infer<typeof Link>;

export const User = z
  .object({ id: z.int(), email: z.string(), name: z.string(), admin: z.boolean() })
  .meta({ id: 'User' });

export const SetupState = z
  .object({ needed: z.boolean().describe('True until the first account exists.') })
  .meta({ id: 'SetupState' });

export const SetupRequest = z
  .object({
    secret: LinkSecret,
    email: NewEmail,
    name: Name,
    password: NewPassword,
  })
  .meta({ id: 'Setup' });

export type SetupRequest = z.infer<typeof SetupRequest>;

export const Credentials = z
  .object({ email: Email, password: Password })
  .meta({ id: 'Credentials' });

export type Credentials = z.infer<typeof Credentials>;

// Strict, because a misspelt limit would give a token more rights than intended.
export const TokenRequest = z
  .strictObject({
    name: Name,
    project: z.string().nullish().describe('The slug of the only project that it reaches.'),
    scopes: z
      .array(z.enum(SCOPES))
      .min(1)
      .optional()
      .describe('All of them by default. A token never has more rights than its user.'),
    expiresAt: z.iso
      .datetime({ offset: true })
      .refine((time) => !(Date.parse(time) <= Date.now()), 'Must be in the future')
      .nullish(),
  })
  .meta({ id: 'NewToken' });

export type TokenRequest = z.infer<typeof TokenRequest>;

export const Token = z
  .object({
    id: z.int(),
    name: z.string(),
    project: z.string().nullable(),
    scopes: z.array(z.enum(SCOPES)),
    createdAt: z.date(),
    expiresAt: z.date().nullable(),
    lastUsedAt: z.date().nullable(),
  })
  .meta({ id: 'Token' });

export type Token = z.infer<typeof Token>;

export const CreatedToken = Token.extend({
  token: z.string().describe('The secret. It is shown only this once.'),
}).meta({ id: 'CreatedToken' });

export type CreatedToken = z.infer<typeof CreatedToken>;
