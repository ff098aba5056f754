import { expect } from 'vitest';
import { eventually } from '../../../testing/eventually.ts';
import {
  createProject,
  type Service,
  type TestProject,
  type TestResponse,
} from '../../../testing/index.ts';
import type { ProviderKind } from '../providers/table.ts';
import type { JobView } from '../schemas.ts';
import { type MockProvider, startMockProvider } from './mock-providers.ts';

export interface MachineProject extends TestProject {
  mock: MockProvider;
  importSources(texts: Record<string, string>): Promise<void>;
  draft(id: string, locale?: string): Promise<TestResponse>;
  /** Waits until the German job is like this. */
  jobLike(expected: Partial<JobView>): Promise<JobView>;
}

/** A project whose provider is a mock of its own. */
export async function createMachineProject(
  service: Service,
  kind: ProviderKind,
  { locales = ['de'], timeoutSeconds = 60 } = {},
): Promise<MachineProject> {
  const project = await createProject(service, { locales });
  const mock = await startMockProvider(kind);
  const { status } = await project.request('PUT', '/machine-provider', {
    ...mock.settings,
    timeoutSeconds,
  });
  expect(status).toBe(200);
  return {
    ...project,
    mock,
    async importSources(texts) {
      const form = new FormData();
      form.append('files', new File([JSON.stringify(texts)], 'en.json'));
      expect((await project.request('POST', '/imports', form)).status).toBeLessThan(300);
    },
    draft: (id, locale = 'de') =>
      project.request('POST', `/keys/${id}/translations/${locale}/machine-draft`),
    jobLike: (expected) =>
      eventually(async () => {
        const [job] = await project.list<JobView>('/machine-jobs');
        expect(job).toMatchObject(expected);
        return job!;
      }),
  };
}
