"""The commands and examples in the manual run as written."""

import os
import re
import subprocess
import sys

import pytest
from PIL import Image

from service.settings import Settings
from tests.harness import environment, tool
from tests.shared_data import ROOT

pytestmark = pytest.mark.slow

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# The service under test stands for the first; the rest would run the tests again, or need Docker.
NOT_RUN = re.compile(r"^(\./run (serve|test|check|bench)|docker |EIGENTAU_|pip ).*$", re.MULTILINE)


def blocks(language):
    pattern = re.compile(rf"^```{language}\n(.*?)^```", re.MULTILINE | re.DOTALL)
    found = [(page.name, "".join(pattern.findall(page.read_text()))) for page in PAGES]
    found = [(name, NOT_RUN.sub("", code)) for name, code in found]
    return [pytest.param(code, id=name) for name, code in found if code.strip()]


@pytest.fixture
def run(service, tmp_path):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    (tmp_path / "run").write_text(f'#!/bin/sh\nexec "{ROOT}/run" "$@"\n')
    (tmp_path / "run").chmod(0o755)
    (tmp_path / ".curlrc").write_text("fail\n")

    def run_(*command):
        words = [word.replace("http://127.0.0.1:8000", service.url) for word in command]
        env = environment() | {"CURL_HOME": os.fspath(tmp_path)}
        done = subprocess.run(words, cwd=tmp_path, env=env, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout + done.stderr

    return run_


@pytest.mark.parametrize("code", blocks("sh"))
def test_shell_commands(run, code, tmp_path, request):
    tool("curl")
    printed = run("sh", "-ec", code)
    assert printed.strip()
    for picture in tmp_path.rglob("*.png"):
        with Image.open(picture) as image:
            assert image.width > 500
    if request.node.callspec.id == "README.md":  # it shows the output
        (shown,) = re.findall(
            r"^```text\n(.*?)^```", PAGES[0].read_text(), re.MULTILINE | re.DOTALL
        )
        assert shown in printed


@pytest.mark.parametrize("code", blocks("python"))
def test_python_examples(run, code):
    assert re.search(r"\de-\d\d", run(sys.executable, "-c", code))


def test_links_lead_somewhere():
    links = [
        (page, link)
        for page in PAGES
        for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text())
    ]
    assert len(links) > 10
    assert [link for page, link in links if not (page.parent / link).exists()] == []


def test_links_lead_to_headings():
    def anchors(page):
        headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
        return {re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings}

    broken = [
        f"{page.name}: {name}#{anchor}"
        for page in PAGES
        for name, anchor in re.findall(r"\]\(([^)#:]*)#([^)]+)\)", page.read_text())
        if anchor not in anchors(page.parent / name if name else page)
    ]
    assert broken == []


def test_every_setting_is_in_the_operations_page():
    page = (ROOT / "docs" / "operations.md").read_text()
    assert [name for name in Settings.model_fields if f"`{name.upper()}`" not in page] == []
