import { expect, test } from 'vitest';
import { startService } from '../../testing/index.ts';

test('metrics count requests by route pattern, and need a token', async () => {
  const { app, token } = await startService();
  const headers = { authorization: `Bearer ${token}` };
  await app.inject({ url: '/api/v1/projects/secret-plan', headers });
  await app.inject('/cdn/secret-key/index.json');

  const { body } = await app.inject({ url: '/metrics', headers });

  expect(body).toContain(
    'localoom_request_duration_seconds_count{method="GET",route="/api/v1/projects/:slug",status="404"} 1',
  );
  expect(body).toContain('localoom_cdn_requests_total 1');
  expect(body).toContain('process_resident_memory_bytes');
  expect(body).not.toContain('secret');
  expect((await app.inject('/metrics')).statusCode).toBe(401);
});
