import { type Config, type Db, inTransaction, StartError } from '../../platform/index.ts';
import { type Link, NewEmail } from '../schemas.ts';
import { createResetLink } from './set-password.ts';

/** For whoever can reach the database: an enabled admin account, and a link to its password. */
export function recoverAdmin(
  db: Db,
  config: Config,
  address: string,
): Promise<Link & { email: string; isNew: boolean }> {
  const { data: email } = NewEmail.safeParse(address);
  if (!email) throw new StartError(`"${address}" is not an email address.`);

  return inTransaction(db, async (tx) => {
    const isNew = !(await tx.user.findUnique({ where: { email } }));
    const user = await tx.user.upsert({
      where: { email },
      create: { email, name: email.slice(0, email.indexOf('@')), admin: true },
      update: { admin: true, disabled: false },
    });
    await tx.activity.create({
      data: { author: 'localoom-server', action: 'recoverAdmin', details: { email } },
    });
    return { ...(await createResetLink(tx, config, user.id)), email, isNew };
  });
}
