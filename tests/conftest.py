import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # before numpy loads: tests run side by side

import pytest

from tests.harness import Serve


@pytest.fixture(scope="session")
def service(tmp_path_factory):
    """`eigentau serve`, with default settings, shared by the tests that do it no harm."""
    with Serve(tmp_path_factory.mktemp("service") / "data dir") as running:
        yield running


@pytest.fixture
def api(service):
    return service.api


@pytest.fixture
def open_page():
    from tests.browser import chromium

    with chromium() as open_:
        yield open_
