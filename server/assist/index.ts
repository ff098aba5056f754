export { machineRoutes } from './machine/routes.ts';
