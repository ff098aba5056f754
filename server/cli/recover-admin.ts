import { recoverAdmin } from '../access/index.ts';
import { migrate, openDb } from '../platform/index.ts';
import { withDatabase } from './with-database.ts';

export function recover(address: string): Promise<void> {
  return withDatabase(async (config) => {
    await migrate(config.databaseUrl);
    const db = openDb(config.databaseUrl);
    try {
      const { email, isNew, url } = await recoverAdmin(db, config, address);
      console.log(isNew ? `Created the admin account ${email}.` : `${email} is an admin.`);
      console.log(`Set its password within a day at ${url}`);
    } finally {
      await db.$disconnect();
    }
  });
}
