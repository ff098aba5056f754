import { longTask } from '../../platform/index.ts';
import * as filling from './fill.ts';
import * as tmx from './tmx.ts';

export const fillFromMemory = longTask('fill-from-memory', filling.fillFromMemory);
export const importTmx = longTask('import-tmx', tmx.importTmx);
export const exportTmx = longTask('export-tmx', tmx.exportTmx);
