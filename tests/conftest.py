import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # before numpy loads: tests run side by side

import pytest

from tests.harness import Serve


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="Leave out the slow tests.")


def pytest_collection_modifyitems(config, items):
    """Every test of a fault or of an install is slow."""
    if config.getoption("quick"):
        items[:] = [
            item
            for item in items
            if not item.get_closest_marker("slow")
            and item.path.parent.name not in ("faults", "packaging")
        ]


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
