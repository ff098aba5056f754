import type { FastifySchemaCompiler } from 'fastify';
import { validatorCompiler } from 'fastify-type-provider-zod';
import type { z } from 'zod';

/** A multipart body is a stream that the handler reads. Its schema only documents it. */
export const skippingBody: FastifySchemaCompiler<unknown> = (part) =>
  part.httpPart === 'body'
    ? () => true
    : validatorCompiler({ ...part, schema: part.schema as z.ZodType });
