# docker compose up --build, then open http://127.0.0.1:8000/
# To serve other machines, set EIGENTAU_PUBLISH=0.0.0.0 and EIGENTAU_API_KEYS.
name: eigentau

x-eigentau: &eigentau
  build: .
  init: true
  restart: unless-stopped
  environment:
    EIGENTAU_REDIS_URL: ${EIGENTAU_REDIS_URL:-redis://redis:6379/0}
    # Inside its container, the API cannot see that it is published on loopback.
    EIGENTAU_ALLOWED_HOSTS: ${EIGENTAU_ALLOWED_HOSTS:-localhost}
    # An empty one keeps its default. The commands below override HOST and PORT.
    EIGENTAU_ALLOWED_ORIGINS: ${EIGENTAU_ALLOWED_ORIGINS:-}
    EIGENTAU_API_KEYS: ${EIGENTAU_API_KEYS:-}
    EIGENTAU_BODY_IDLE_S: ${EIGENTAU_BODY_IDLE_S:-}
    EIGENTAU_DATA_DIR: ${EIGENTAU_DATA_DIR:-}
    EIGENTAU_FORM_BUDGET_BYTES: ${EIGENTAU_FORM_BUDGET_BYTES:-}
    EIGENTAU_HEAVY_WORKERS: ${EIGENTAU_HEAVY_WORKERS:-}
    EIGENTAU_HOST: ${EIGENTAU_HOST:-}
    EIGENTAU_JOB_TIMEOUT_S: ${EIGENTAU_JOB_TIMEOUT_S:-}
    EIGENTAU_LEASE_S: ${EIGENTAU_LEASE_S:-}
    EIGENTAU_LOG_LEVEL: ${EIGENTAU_LOG_LEVEL:-}
    EIGENTAU_MAX_BODY_BYTES: ${EIGENTAU_MAX_BODY_BYTES:-}
    EIGENTAU_MAX_COST_S: ${EIGENTAU_MAX_COST_S:-}
    EIGENTAU_MAX_OPTIONS_BYTES: ${EIGENTAU_MAX_OPTIONS_BYTES:-}
    EIGENTAU_MAX_QUEUE_DEPTH: ${EIGENTAU_MAX_QUEUE_DEPTH:-}
    EIGENTAU_MAX_QUEUED_BYTES: ${EIGENTAU_MAX_QUEUED_BYTES:-}
    EIGENTAU_MAX_QUICK_S: ${EIGENTAU_MAX_QUICK_S:-}
    EIGENTAU_MAX_REQUESTS: ${EIGENTAU_MAX_REQUESTS:-}
    EIGENTAU_MAX_RUNS: ${EIGENTAU_MAX_RUNS:-}
    EIGENTAU_MAX_SAMPLES: ${EIGENTAU_MAX_SAMPLES:-}
    EIGENTAU_MAX_SPOOL_BYTES: ${EIGENTAU_MAX_SPOOL_BYTES:-}
    EIGENTAU_MAX_TAUS: ${EIGENTAU_MAX_TAUS:-}
    EIGENTAU_MAX_THEO1_SAMPLES: ${EIGENTAU_MAX_THEO1_SAMPLES:-}
    EIGENTAU_MAX_UNPACKED_BYTES: ${EIGENTAU_MAX_UNPACKED_BYTES:-}
    EIGENTAU_MAX_WAIT_S: ${EIGENTAU_MAX_WAIT_S:-}
    EIGENTAU_PORT: ${EIGENTAU_PORT:-}
    EIGENTAU_QUICK_WORKERS: ${EIGENTAU_QUICK_WORKERS:-}
    EIGENTAU_RECORD_BUDGET_BYTES: ${EIGENTAU_RECORD_BUDGET_BYTES:-}
    EIGENTAU_RECORD_TTL_S: ${EIGENTAU_RECORD_TTL_S:-}
    EIGENTAU_RESULT_BUDGET_BYTES: ${EIGENTAU_RESULT_BUDGET_BYTES:-}
    EIGENTAU_RESULT_TTL_S: ${EIGENTAU_RESULT_TTL_S:-}
    EIGENTAU_ROOT_PATH: ${EIGENTAU_ROOT_PATH:-}
    EIGENTAU_SPECTRUM_BUDGET_BYTES: ${EIGENTAU_SPECTRUM_BUDGET_BYTES:-}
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
