import type { Db, Locale, Project } from '../platform/index.ts';
import type { ReportItem } from './schemas.ts';

export interface ReportScope {
  project: Project;
  sourceLocale: Locale;
  locale?: Locale;
  namespace?: string;
  /** The position of the last row that the client has; empty at the start. */
  after: number[];
  take: number;
}

export interface ReportRow {
  item: ReportItem;
  /** Up to three numbers that give the row's place in the report's order. */
  position: number[];
}

export type Report = (db: Db, scope: ReportScope) => Promise<ReportRow[]>;
