FROM node:20-bookworm AS build
WORKDIR /app
COPY . .
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:20-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/assets assets
COPY --from=build /app/dist dist
COPY --from=build /app/formats formats
RUN install -d -o node -g node /var/lib/gridpost
USER node
ENV GRIDPOST_HOME=/var/lib/gridpost
VOLUME /var/lib/gridpost
EXPOSE 8470
ENTRYPOINT ["node", "/app/dist/cli/main.js"]
CMD ["serve", "--host", "0.0.0.0"]
