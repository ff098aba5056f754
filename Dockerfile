FROM node:20-bookworm-slim AS build
WORKDIR /app
COPY . .
# The install also builds. The optional packages are Prisma's tools and a Postgres.
RUN npm ci --no-audit --no-fund && npm prune --omit=dev --omit=optional --no-audit --no-fund

FROM node:20-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/prisma/migrations prisma/migrations
COPY --from=build /app/dist dist
RUN ln -s /app/dist/server/main.js /usr/local/bin/localoom-server && install -d -o node /data

ENV NODE_ENV=production HOST=0.0.0.0 LOCALOOM_DATA_DIR=/data
USER node
VOLUME /data
EXPOSE 4000
HEALTHCHECK --interval=10s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT ?? 4000}/health`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
CMD ["localoom-server"]
