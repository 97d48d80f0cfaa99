"""The page, in headless Chromium. Set EIGENTAU_SCREENSHOTS to a folder to keep pictures of it."""

import os
import shlex
import subprocess
from pathlib import Path

import numpy as np
import pytest
from playwright.sync_api import expect, sync_playwright

from tests.harness import Serve, tool, until

NAME = "=cmd <img src=x onerror=alert(1)> $a^$ 'q'.csv"
COLUMN = "<b>$x$</b>"
VALUES = np.random.default_rng(0).standard_normal(3000).cumsum() * 1e-10
TABLE = f"{COLUMN},other\n" + "".join(f"{value},{-value}\n" for value in VALUES)
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]

expect.set_options(timeout=90_000)


@pytest.fixture
def open_page():
    path = os.environ.get("EIGENTAU_CHROMIUM") or tool(
        "chromium", "chromium-browser", "google-chrome"
    )
    faults = []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=QUIET)

        def open_(url):
            context = browser.new_context(permissions=["clipboard-read", "clipboard-write"])
            page = context.new_page()

            def note(message):
                # The browser itself logs every 4xx, and a refusal is one.
                refusal = "status of 422" in message.text or "status of 401" in message.text
                if message.type == "error" and not refusal:
                    faults.append(message.text)

            page.on("console", note)
            page.on("pageerror", faults.append)
            page.on("dialog", faults.append)
            page.on(
                "request", lambda r: r.url.startswith((url, f"blob:{url}")) or faults.append(r.url)
            )
            page.goto(url)
            return page

        yield open_
        browser.close()
    assert faults == []


def check_layout(page, name):
    for label, width in (("narrow", 380), ("wide", 1280)):
        page.set_viewport_size({"width": width, "height": 800})
        assert page.evaluate("() => document.documentElement.scrollWidth") <= width
        if folder := os.environ.get("EIGENTAU_SCREENSHOTS"):
            page.screenshot(path=Path(folder) / f"{name}-{label}.png", full_page=True)


def test_upload_refusal_result_and_download(service, open_page, tmp_path):
    page = open_page(service.url)
    view = page.locator("#analyse-view")
    view.get_by_label("Data type").select_option("phase")
    dropped = page.evaluate_handle(
        """([text, name]) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([text], name));
            return transfer;
        }""",
        [TABLE, NAME],
    )
    page.dispatch_event("#drop", "drop", {"dataTransfer": dropped})

    column = view.locator("[name=column]")
    expect(view.locator(".field:has([name=column]) [role=alert]")).to_contain_text(COLUMN)
    expect(column).to_be_focused()
    check_layout(page, "refusal")
    page.keyboard.type(COLUMN)
    page.keyboard.press("Enter")

    expect(view.locator("h2")).to_have_text(NAME)
    expect(view.locator("dl").last).to_contain_text(COLUMN)
    expect(view.locator("dl").first).to_contain_text("White FM")
    assert view.locator(".output b").count() == 0
    assert (
        view.locator("img").evaluate("async (image) => (await image.decode(), image.naturalWidth)")
        > 0
    )
    assert view.locator("tbody tr").count() == 11
    shown = view.locator("tbody td").nth(1).inner_text()
    check_layout(page, "result")

    with page.expect_download() as download:
        view.get_by_role("button", name="CSV").press("Enter")
    assert f"{float(download.value.path().read_text().splitlines()[1].split(',')[3]):.4e}" == shown
    assert not set(download.value.suggested_filename) & set("=<>$")

    view.get_by_role("button", name="Copy the curl command").click()
    expect(view.get_by_role("button", name="Copied")).to_be_visible()
    (tmp_path / NAME).write_text(TABLE)
    program, *arguments = shlex.split(page.evaluate("() => navigator.clipboard.readText()"))
    reply = subprocess.run(
        [tool(program), *arguments], cwd=tmp_path, capture_output=True, text=True
    )
    assert '"curves"' in reply.stdout


def test_the_second_view_shows_progress_and_cancels(service, open_page):
    page = open_page(service.url)
    page.get_by_role("link", name="Simulate a clock").press("Enter")
    view = page.locator("#plan-view")
    view.get_by_label("Averaging times").select_option("all")
    view.get_by_role("button", name="Simulate").click()
    expect(view.locator("progress[value]")).to_be_visible()
    view.get_by_role("button", name="Cancel").press("Enter")
    expect(view.get_by_role("status")).to_have_text("Cancelled.")
    until(lambda: service.api.metric("eigentau_jobs_total", kind="intervals", status="cancelled"))

    view.get_by_label("Averaging times").select_option("octave")
    view.get_by_label("Phase samples").press("Enter")
    expect(view.locator("img")).to_have_count(2)
    assert view.locator("tbody tr").count() == 13
    check_layout(page, "plan")


def test_the_example_with_an_api_key(open_page, tmp_path):
    with Serve(tmp_path, api_keys="sesame") as guarded:
        page = open_page(guarded.url)
        page.get_by_role("button", name="Load the example").press("Enter")
        expect(page.get_by_label("API key")).to_be_focused()
        page.keyboard.type("sesame")
        page.keyboard.press("Enter")
        expect(page.locator("h2")).to_have_text("example-clock.txt")
        assert "sesame" not in page.locator("pre").inner_text()
        with page.expect_download() as download:
            page.get_by_role("button", name="PNG").click()
        assert download.value.path().read_bytes().startswith(b"\x89PNG")
        check_layout(page, "example")
