# docker compose up --build, then open http://127.0.0.1:8000/
# To serve other machines, set EIGENTAU_PUBLISH=0.0.0.0 and EIGENTAU_API_KEYS.
name: eigentau

x-eigentau: &eigentau
  build: .
  init: true
  restart: unless-stopped
  environment:
    EIGENTAU_REDIS_URL: redis://redis:6379/0
    EIGENTAU_API_KEYS: ${EIGENTAU_API_KEYS:-}
  depends_on:
    redis:
      condition: service_healthy

x-checks: &checks
  interval: 15s
  timeout: 10s
  retries: 3
  start_period: 90s

services:
  api:
    <<: *eigentau
    command: [eigentau, api, --host, 0.0.0.0, --port, "8000"]
    ports:
      - "${EIGENTAU_PUBLISH:-127.0.0.1}:8000:8000"
    healthcheck:
      <<: *checks
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/readyz')"]

  worker-quick:
    <<: *eigentau
    command: [eigentau, worker, --queue, quick]
    healthcheck:
      <<: *checks
      test: [CMD, eigentau, worker, --queue, quick, --check]

  worker-heavy:
    <<: *eigentau
    command: [eigentau, worker, --queue, heavy]
    healthcheck:
      <<: *checks
      test: [CMD, eigentau, worker, --queue, heavy, --check]

  redis:
    image: redis:7-alpine
    restart: unless-stopped
    command: [redis-server, --appendonly, "yes", --save, "", --maxmemory-policy, noeviction]
    volumes:
      - redis-data:/data
    healthcheck:
      <<: *checks
      interval: 3s
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]

volumes:
  redis-data:
