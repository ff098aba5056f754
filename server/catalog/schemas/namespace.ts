import { z } from 'zod';
import { NumberParam } from '../../platform/index.ts';
import { ProjectParams } from './fields.ts';

export const NamespaceName = z.string().describe('May contain slashes.');

export const NamespaceParams = ProjectParams.extend({ id: NumberParam });

export const NamespaceInput = z.object({ name: NamespaceName });

export const NamespaceView = z
  .object({ id: z.int(), name: NamespaceName, keys: z.int().describe('How many keys it holds.') })
  .meta({ id: 'Namespace' });
export type NamespaceView = z.infer<typeof NamespaceView>;
