// Files in and out. `upload` receives them, `import` stores their texts and `history` takes that
// back. `layouts` keeps the files themselves, for `export` to write over. `sync` makes an import
// three-way and serves a pull.
export { importFiles } from './import/import-files.ts';
export { refusal } from './refusal.ts';
export { exchangeRoutes } from './routes.ts';
export { FileProblem } from './schemas.ts';
export { skippingBody } from './upload/skipping-body.ts';
export { multipartOptions, receiveFiles } from './upload/upload.ts';
