# Settings come from a .env file beside this one; see docs/deployment.md.
services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: localoom
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Put POSTGRES_PASSWORD, of letters and digits, into .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, localoom]
      interval: 2s
      retries: 30

  server:
    build: .
    restart: unless-stopped
    init: true
    stop_grace_period: 30s
    env_file:
      - path: .env
        required: false
    environment:
      PORT: 4000
      DATABASE_URL: postgres://localoom:${POSTGRES_PASSWORD}@postgres/localoom
      LOCALOOM_PUBLIC_URL: ${LOCALOOM_PUBLIC_URL:-http://localhost:${PORT:-4000}}
      LOCALOOM_TRUSTED_PROXIES: ${LOCALOOM_TRUSTED_PROXIES:-uniquelocal}
    depends_on:
      postgres:
        condition: service_healthy

  cache:
    image: nginx:stable-alpine
    restart: unless-stopped
    ports:
      - ${PORT:-4000}:80
    volumes:
      - ./deploy/nginx.conf:/etc/nginx/conf.d/default.conf:ro
    depends_on:
      server:
        condition: service_healthy
        # nginx looks up the server's addresses only when it starts.
        restart: true

volumes:
  postgres:
