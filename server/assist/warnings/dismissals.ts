import type { Dismissal, WarningContext } from '../../../core/message/index.ts';
import { findKey, findLocale, loadKeyContexts, loadWarningContexts } from '../../catalog/index.ts';
import { inTransaction, type Db, type Project } from '../../platform/index.ts';
import type { TermView } from '../glossary/schemas.ts';

interface Address {
  id: string;
  locale: string;
}

export async function getWarningContext(
  db: Db,
  project: Project,
  address: Address,
): Promise<Omit<WarningContext, 'terms'> & { terms: TermView[] }> {
  const key = await findKey(db, project, address.id);
  const locale = await findLocale(db, project, address.locale);
  const contexts = await loadKeyContexts(db, project, [key.id]);
  return (await loadWarningContexts(db, project, locale, contexts)).get(key.id)!;
}

export function dismissWarning(
  db: Db,
  project: Project,
  address: Address,
  dismissal: Dismissal,
): Promise<void> {
  return inTransaction(db, async (tx) => {
    const { id: keyId, sourceVersion } = await findKey(tx, project, address.id);
    const { id: localeId } = await findLocale(tx, project, address.locale);
    const isLapsedOrSame = [{ sourceVersion: { not: sourceVersion } }, dismissal];
    await tx.dismissal.deleteMany({ where: { keyId, localeId, OR: isLapsedOrSame } });
    await tx.dismissal.create({ data: { keyId, localeId, sourceVersion, ...dismissal } });
  });
}

export async function restoreWarnings(db: Db, project: Project, address: Address): Promise<void> {
  const { id: keyId } = await findKey(db, project, address.id);
  const { id: localeId } = await findLocale(db, project, address.locale);
  await db.dismissal.deleteMany({ where: { keyId, localeId } });
}
