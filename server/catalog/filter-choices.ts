import type { Db, Project } from '../platform/index.ts';
import { newestBuild } from './newest-build.ts';
import type { KeyFilterChoices } from './schemas/key.ts';

export async function filterChoices(db: Db, project: Project): Promise<KeyFilterChoices> {
  const [choices] = await db.$queryRaw<[KeyFilterChoices]>`
    SELECT
      ARRAY(SELECT code FROM locales WHERE project_id = ${project.id} ORDER BY 1) AS locales,
      ARRAY(
        SELECT DISTINCT unnest(tags) FROM keys
        WHERE project_id = ${project.id} AND deleted_at IS NULL AND cardinality(tags) > 0
        ORDER BY 1) AS tags,
      ARRAY(
        SELECT jsonb_object_keys(usage -> 'chunks') FROM ${newestBuild(project)} build
        ORDER BY 1) AS chunks`;
  return choices;
}
