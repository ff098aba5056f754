import { isSmallProject } from '../catalog/index.ts';
import { longTask } from '../platform/index.ts';
import * as exporting from './export-file.ts';
import * as importing from './import-files.ts';

// Even a small file goes to the worker: it may unpack to a large one, or need a large library.
export const importFiles = longTask('import', importing.importFiles);

export const exportFile = longTask('export', exporting.exportFile, {
  isQuick: async (db, project, { format }) =>
    format !== 'xlsx' && (await isSmallProject(db, project.id)),
});
