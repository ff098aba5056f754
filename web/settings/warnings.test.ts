import { expect, test } from 'vitest';
import { checks } from '../../core/message/checks/table.ts';
import { warningLabels } from './warnings.ts';

test('every warning can be switched off in the settings', () => {
  const warnings = checks.filter(({ severity }) => severity === 'warning');

  expect(Object.keys(warningLabels()).sort()).toEqual(warnings.map(({ code }) => code).sort());
});
