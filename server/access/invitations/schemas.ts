import { z } from 'zod';
import { Grant } from '../members/schemas.ts';
import { Link, LinkSecret, Name, NewEmail, NewPassword } from '../schemas.ts';

export const InvitationRequest = z
  .strictObject({
    email: NewEmail,
    role: Grant.shape.role,
    locales: Grant.shape.locales.optional(),
  })
  .meta({ id: 'NewInvitation' });

export type InvitationRequest = z.infer<typeof InvitationRequest>;

export const Invitation = z
  .object({ id: z.int(), email: z.string(), ...Grant.shape, expiresAt: z.date() })
  .meta({ id: 'Invitation' });

export type Invitation = z.infer<typeof Invitation>;

export const CreatedInvitation = Invitation.extend(Link.shape).meta({ id: 'CreatedInvitation' });

export type CreatedInvitation = z.infer<typeof CreatedInvitation>;

export const InvitationOffer = Invitation.omit({ id: true })
  .extend({
    project: z.object({ slug: z.string(), name: z.string() }),
    hasAccount: z.boolean().describe('If so, sign in before accepting.'),
  })
  .meta({ id: 'InvitationOffer' });

export type InvitationOffer = z.infer<typeof InvitationOffer>;

export const Acceptance = z.object({
  secret: LinkSecret,
  account: z
    .object({ name: Name, password: NewPassword })
    .optional()
    .describe('For an email address that has no account yet.'),
});

export type Acceptance = z.infer<typeof Acceptance>;
