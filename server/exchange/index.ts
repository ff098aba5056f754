export { importFiles, type ImportInput } from './import-files.ts';
export { refusal } from './refusal.ts';
export { exchangeRoutes, skippingBody } from './routes.ts';
export { FileProblem } from './schemas.ts';
export { multipartOptions, receiveFiles } from './upload.ts';
