import { createBrowserRouter, type RouteObject } from 'react-router';
import { installationScreens, projectScreens, publicScreens, type Screen } from '../screens.ts';
import { Loading } from '../ui/placeholders.tsx';
import { Crashed, NotFound } from './dead-ends.tsx';
import { ProjectOutlet, Shell } from './shell.tsx';

function routeOf({ path, load }: Screen): RouteObject {
  return {
    ...(path ? { path } : { index: true }),
    lazy: async () => ({ Component: (await load()).default }),
    ErrorBoundary: Crashed,
  };
}

export const router = createBrowserRouter([
  {
    ErrorBoundary: Crashed,
    HydrateFallback: Loading,
    children: [
      ...publicScreens.map(routeOf),
      {
        Component: Shell,
        children: [
          ...installationScreens.map(routeOf),
          {
            path: 'projects/:slug',
            Component: ProjectOutlet,
            children: projectScreens.map(routeOf),
          },
          { path: '*', Component: NotFound },
        ],
      },
    ],
  },
]);
