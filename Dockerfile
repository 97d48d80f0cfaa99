FROM python:3.12-slim AS build
RUN pip install --no-cache-dir uv==0.13.15
WORKDIR /src
ENV UV_PROJECT_ENVIRONMENT=/opt/eigentau UV_COMPILE_BYTECODE=1 UV_PYTHON_DOWNLOADS=never
COPY pyproject.toml uv.lock README.md ./
RUN uv sync --frozen --no-dev --no-install-project
COPY eigentau eigentau
COPY api_schemas api_schemas
COPY worker worker
COPY service service
RUN uv sync --frozen --no-dev --no-editable

FROM python:3.12-slim
RUN useradd --create-home --uid 10001 --gid 0 eigentau
COPY --from=build /opt/eigentau /opt/eigentau
ENV PATH=/opt/eigentau/bin:$PATH HOME=/home/eigentau NUMBA_CACHE_DIR=/home/eigentau/.cache/numba
USER 10001
WORKDIR /home/eigentau
# Compiled now, the kernels need not be at each start on a processor of the same kind.
# Group 0 is that of any uid that the image is run as.
RUN python -c "from worker.jobs.warm_up import warm_up; warm_up()" \
    && mkdir -p .local/share/eigentau && chmod -R g=u .
VOLUME /home/eigentau/.local/share/eigentau
EXPOSE 8000
CMD ["eigentau", "serve", "--host", "0.0.0.0"]
