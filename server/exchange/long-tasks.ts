import { isSmallProject } from '../catalog/index.ts';
import { longTask } from '../platform/index.ts';
import * as exporting from './export/export-file.ts';
import * as undoing from './history/undo-import.ts';
import * as importing from './import/import-files.ts';
import * as pulling from './sync/pull.ts';

// Even a small file goes to the worker: it may unpack to a large one, or need a large library.
export const importFiles = longTask('import', importing.importFiles);

export const undoImport = longTask('undo-import', undoing.undoImport);

export const exportFile = longTask('export', exporting.exportFile, {
  isQuick: async (db, project, { format }) =>
    format === 'json' && (await isSmallProject(db, project.id)),
});

export const textsToPull = longTask('pull', pulling.textsToPull, {
  isQuick: (db, project) => isSmallProject(db, project.id),
});
