import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { requirePermission } from '../../access/index.ts';
import { LocaleSpelling, NoContent, ProjectParams, WholeListQuery } from '../../catalog/index.ts';
import { skippingBody } from '../../exchange/index.ts';
import {
  NumberParam,
  numericCursor,
  pageOf,
  Problem,
  toPage,
  type App,
} from '../../platform/index.ts';
import { FileForm, receiveFile } from '../files.ts';
import { exportGlossary, importGlossary } from './csv.ts';
import { GlossaryImport, TermChange, TermInput, TermTranslation, TermView } from './schemas.ts';
import { createTerm, deleteTerm, listTerms, updateTerm } from './terms.ts';

const tags = ['Glossary'];
const path = '/projects/:slug/glossary';
const TermParams = ProjectParams.extend({ id: NumberParam });

function requireLocales(request: FastifyRequest, { translations = {} }: TermChange): void {
  for (const locale of Object.keys(translations)) requirePermission(request, 'translate', locale);
}

export function glossaryRoutes(app: App): void {
  app.get(
    path,
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List the terms',
        operationId: 'listTerms',
        tags,
        params: ProjectParams,
        querystring: WholeListQuery,
        response: { 200: pageOf(TermView) },
      },
    },
    async ({ project, query: { cursor, limit } }) => {
      const range = { after: numericCursor(cursor), take: limit + 1 };
      return toPage(await listTerms(app.db, project, range), limit, ({ id }) => id);
    },
  );

  app.post(
    path,
    {
      config: { permission: 'review' },
      schema: {
        summary: 'Add a term',
        operationId: 'createTerm',
        tags,
        params: ProjectParams,
        body: TermInput,
        response: { 201: TermView, 404: Problem, 409: Problem, 422: Problem },
      },
    },
    async (request, reply) => {
      requireLocales(request, request.body);
      return reply.code(201).send(await createTerm(app.db, request.project, request.body));
    },
  );

  app.patch(
    `${path}/:id`,
    {
      config: { permission: 'review' },
      schema: {
        summary: 'Change a term',
        operationId: 'updateTerm',
        tags,
        params: TermParams,
        body: TermChange,
        response: { 200: TermView, 404: Problem, 409: Problem },
      },
    },
    (request) => {
      requireLocales(request, request.body);
      return updateTerm(app.db, request.project, request.params.id, request.body);
    },
  );

  app.put(
    `${path}/:id/translations/:locale`,
    {
      config: { permission: 'translate' },
      schema: {
        summary: 'Translate a term',
        operationId: 'translateTerm',
        tags,
        params: TermParams.extend({ locale: LocaleSpelling }),
        body: z.object({ text: TermTranslation }),
        response: { 200: TermView, 404: Problem },
      },
    },
    ({ project, params: { id, locale }, body }) =>
      updateTerm(app.db, project, id, { translations: { [locale]: body.text } }),
  );

  app.delete(
    `${path}/:id`,
    {
      config: { permission: 'review' },
      schema: {
        summary: 'Delete a term',
        operationId: 'deleteTerm',
        tags,
        params: TermParams,
        response: { 204: NoContent, 404: Problem },
      },
    },
    async ({ project, params }, reply) => {
      await deleteTerm(app.db, project, params.id);
      return reply.code(204).send(null);
    },
  );

  app.post(
    `${path}/imports`,
    {
      config: { permission: 'develop' },
      schema: {
        summary: 'Add and change terms from a CSV file',
        operationId: 'importGlossary',
        tags,
        consumes: ['multipart/form-data'],
        params: ProjectParams,
        body: FileForm,
        response: { 200: GlossaryImport, 415: Problem, 422: Problem },
      },
      validatorCompiler: skippingBody,
    },
    async (request) => importGlossary(app.db, request.project, await receiveFile(request)),
  );

  app.get(
    `${path}/export`,
    {
      config: { permission: 'read' },
      schema: {
        summary: 'Download the glossary as CSV',
        operationId: 'exportGlossary',
        tags,
        params: ProjectParams,
        response: {
          200: {
            description: 'A row for each term.',
            content: { 'text/csv': { schema: z.string() } },
          },
        },
      },
    },
    async ({ project }, reply) => {
      const csv = await exportGlossary(app.db, project);
      return reply
        .type('text/csv; charset=utf-8')
        .header('content-disposition', `attachment; filename="${project.slug}-glossary.csv"`)
        .send(csv as never);
    },
  );
}
