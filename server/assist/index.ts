export { machineRoutes } from './machine/routes.ts';
export { assistRoutes } from './routes.ts';
