import { createBrowserRouter, type RouteObject } from 'react-router';
import { installationScreens, projectScreens, publicScreens, type Screen } from '../screens.ts';
import { Loading } from '../ui/placeholders.tsx';
import { Guarded } from './access.tsx';
import { Crashed, NotFound } from './dead-ends.tsx';
import { ProjectOutlet, Shell } from './shell.tsx';

function routeOf({ path, load, needs }: Screen): RouteObject {
  const route = {
    ...(path ? { path } : { index: true }),
    lazy: async () => ({ Component: (await load()).default }),
    ErrorBoundary: Crashed,
  } as RouteObject;
  return needs ? { element: <Guarded needs={needs} />, children: [route] } : route;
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
