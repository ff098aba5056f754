import { hasFewPending, isSmallProject } from '../catalog/index.ts';
import { filesChanged } from '../delivery/index.ts';
import { longTask } from '../platform/index.ts';
import * as builds from './builds/register.ts';
import * as comparison from './content/compare.ts';
import * as drafts from './preview-channel/draft-files.ts';
import * as preview from './publish/preview.ts';
import * as publishing from './publish/publish.ts';
import * as onSave from './publish/publish-saved.ts';
import * as rollback from './rollback/rollback.ts';

export const publish = longTask('publish', publishing.publish, {
  isQuick: (db, { projectId }) => hasFewPending(db, projectId),
  afterwards: filesChanged,
});

export const publishSaved = longTask('publish saved', onSave.publishSaved, {
  isQuick: (db, projectId) => hasFewPending(db, projectId),
  afterwards: filesChanged,
});

export const draftFile = longTask('draft file', drafts.draftFile, {
  isQuick: (db, project) => isSmallProject(db, project.id),
});

export const previewPublish = longTask('preview publish', preview.previewPublish, {
  isQuick: (db, project) => hasFewPending(db, project.id),
});

export const rollBack = longTask('roll back', rollback.rollBack, {
  isQuick: (db, { projectId }) => isSmallProject(db, projectId),
  afterwards: filesChanged,
});

export const compareReleases = longTask('compare releases', comparison.compareReleases, {
  isQuick: (db, { to }) => isSmallProject(db, to.projectId),
});

export const registerBuild = longTask('register build', builds.registerBuild, {
  isQuick: (db, projectId) => isSmallProject(db, projectId),
  afterwards: filesChanged,
});
