import type { TestProject, TestResponse } from '../testing/index.ts';

export function upload(
  project: TestProject,
  path: string,
  files: Record<string, string | Buffer>,
): Promise<TestResponse> {
  const form = new FormData();
  for (const [name, content] of Object.entries(files)) {
    form.append('file', new Blob([Buffer.from(content)]), name);
  }
  return project.request('POST', path, form);
}
