export { createAccount } from './accounts.ts';
export { afterFile, temporaryFolder } from './cleanup.ts';
export { createDatabase } from './databases.ts';
export type { SendRequest, TestResponse } from './request.ts';
export { type ServerProcess, startServerProcess } from './server-process.ts';
export { type Service, startService } from './service.ts';
export { createProject, type TestProject } from './project.ts';
export { createPublishedProject } from './published.ts';
export { createVisitor, secretOf } from './visitor.ts';
