import helmet from '@fastify/helmet';
import type { App } from './server.ts';

/** For the dashboard and the API. CDN files are read by other origins and get none of these. */
export async function addSecurityHeaders(app: App): Promise<void> {
  await app.register(helmet, {
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'none'"],
        scriptSrc: ["'self'"],
        // The editor and the accessible components add style elements as they run.
        styleSrc: ["'self'", "'unsafe-inline'"],
        imgSrc: ["'self'", 'data:', 'blob:'],
        fontSrc: ["'self'"],
        connectSrc: ["'self'"],
        manifestSrc: ["'self'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    frameguard: { action: 'deny' },
    // `no-referrer` may blank the Origin header, which the CSRF check reads.
    referrerPolicy: { policy: 'same-origin' },
    strictTransportSecurity: app.config.publicUrl.startsWith('https:') && {
      includeSubDomains: false,
    },
  });
}
