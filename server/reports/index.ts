export { reportRoutes } from './routes.ts';
export { sightingRoutes } from './sightings/routes.ts';
