"""The application factory."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import cache, partial
from importlib.metadata import distribution
from pathlib import Path

from fastapi import FastAPI
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles
from fastapi_offline import FastAPIOffline
from starlette.exceptions import HTTPException
from starlette.middleware.cors import CORSMiddleware

from service import VERSION
from service.api import contract, kept, operations, results, submissions
from service.api.envelope import Envelope, routing_problem
from service.api.gateway import Gateway
from service.settings import Settings

_PAGE = Path(__file__).parents[1] / "page"
_PAGE_POLICY = (
    "default-src 'self'; img-src 'self' blob:; object-src 'none'; base-uri 'none'; "
    "style-src 'self' 'unsafe-inline'"  # plotly.js writes its own styles
)


def _plotly_js() -> Path:
    """From plotly's package, which is slow to import, and is needed for nothing else."""
    return Path(str(distribution("plotly").locate_file("plotly/package_data/plotly.min.js")))


def create_app(settings: Settings, journal_folder: Path | None = None) -> FastAPI:
    """`journal_folder` holds the append-only log, if Redis is the embedded one."""

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        app.state.gateway = Gateway(settings, journal_folder)
        yield
        await app.state.gateway.close()

    app = FastAPIOffline(
        title="eigentau",
        version=VERSION,
        description="Allan-family deviations with exact confidence intervals.",
        redoc_url=None,
        swagger_ui_parameters={"validatorUrl": None},
        redirect_slashes=False,
        lifespan=lifespan,
    )
    for routes in (submissions, kept, results, operations):
        app.include_router(routes.router)

    @app.get("/", include_in_schema=False)
    async def page() -> FileResponse:
        return FileResponse(_PAGE / "index.html", headers={"Content-Security-Policy": _PAGE_POLICY})

    @app.get("/static/plotly.min.js", include_in_schema=False)
    async def chart_library() -> FileResponse:
        return FileResponse(_plotly_js(), headers={"Cache-Control": "max-age=86400"})

    app.mount("/static", StaticFiles(directory=_PAGE))
    app.add_middleware(Envelope, settings=settings)
    if settings.origins:
        app.add_middleware(
            CORSMiddleware,
            allow_origins=settings.origins,
            allow_methods=["*"],
            allow_headers=["*"],
            expose_headers=["*"],
            allow_private_network=True,
        )
    app.add_exception_handler(HTTPException, routing_problem)
    app.openapi = cache(partial(contract.document, app))  # type: ignore[method-assign]
    return app
