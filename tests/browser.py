"""Headless Chromium. Set EIGENTAU_SCREENSHOTS to a folder to keep pictures of the page."""

import os
import subprocess
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

from tests.harness import tool

QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]

expect.set_options(timeout=60_000)


@contextmanager
def chromium(*expected):
    """Yields what opens a page. No error may be logged but refusals, and the `expected`."""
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
                harmless = ("status of 422", "status of 401", *expected)
                if message.type == "error" and not any(each in message.text for each in harmless):
                    faults.append(message.text)

            page.on("console", note)
            page.on("pageerror", faults.append)
            page.on("dialog", faults.append)
            own = "/".join(url.split("/")[:3])
            page.on(
                "request", lambda r: r.url.startswith((own, f"blob:{own}")) or faults.append(r.url)
            )
            page.goto(url)
            page.wait_for_selector("nav [aria-current]")
            return page

        yield open_
        browser.close()
    assert faults == []


def settled(page):
    expect(page.locator("[aria-busy=true]")).to_have_count(0)


def check_layout(page, name):
    """Nothing sticks out, and any plot is in the first screen and takes much of it."""
    for width, height in ((390, 844), (1920, 1080), (1440, 900)):
        page.set_viewport_size({"width": width, "height": height})
        page.evaluate("() => scrollTo(0, 0)")
        settled(page)
        if (frames := page.locator(".frame:visible")).count():
            box = frames.first.bounding_box()
            assert box["y"] + box["height"] <= height, (name, width)
            assert box["width"] * box["height"] > 0.45 * width * height, (name, width)
            drawn = frames.first.locator("svg").first
            expect(drawn).to_have_attribute("width", str(round(box["width"])))
        assert page.evaluate("() => document.documentElement.scrollWidth") <= width
        if folder := os.environ.get("EIGENTAU_SCREENSHOTS"):
            page.screenshot(path=Path(folder) / f"{name}-{width}.png")


def drop(page, files):
    dropped = page.evaluate_handle(
        """(files) => {
            const transfer = new DataTransfer();
            for (const name in files) transfer.items.add(new File([files[name]], name));
            return transfer;
        }""",
        files,
    )
    page.dispatch_event("body", "drop", {"dataTransfer": dropped})


def download(page, label):
    with page.expect_download() as saved:
        page.get_by_role("button", name=label, exact=True).first.press("Enter")
    return saved.value


def pdf_text(page):
    command = [tool("pdftotext"), download(page, "PDF").path(), "-"]
    return subprocess.run(command, capture_output=True, text=True).stdout


def drag_across(page, start, stop):
    """Between these shares of the first panel's width."""
    box = page.locator(".nsewdrag:visible").first.bounding_box()
    page.mouse.move(box["x"] + start * box["width"], box["y"] + box["height"] / 2)
    page.mouse.down()
    page.mouse.move(box["x"] + stop * box["width"], box["y"] + box["height"] / 2, steps=4)
    page.mouse.up()
