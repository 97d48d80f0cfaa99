"""The page's forms, results and downloads."""

import re
import shlex
import subprocess
from pathlib import Path

import numpy as np
import pytest
from playwright.sync_api import expect

from tests.browser import check_layout, download, drag_across, drop, pdf_text, settled
from tests.harness import Serve, tool, until
from tests.shared_data import ROOT, shared

pytestmark = pytest.mark.slow

NAME = "=cmd <img src=x onerror=alert(1)> $a^$ 'q'.csv"
COLUMN = "<b>$x$</b>"
VALUES = np.random.default_rng(0).standard_normal(3000).cumsum() * 1e-10
TABLE = f"{COLUMN},other\n" + "".join(f"{value},{-value}\n" for value in VALUES)


def test_from_a_counter_s_log_to_the_report_s_figure(service, open_page):
    page = open_page(service.url)
    view = page.locator("#analyse-view")
    view.get_by_label("Nominal or carrier").fill("10e6")
    drop(page, {"ocxo.txt": shared("data/ocxo/ocxo_frequency.txt").read_text()})
    findings = view.locator(".findings")
    expect(findings).to_contain_text("period 3.8")
    check_layout(page, "findings")
    for tab in ("Spectrum", "Dynamic", "Record"):
        view.get_by_role("button", name=tab, exact=True).click()
        expect(view.get_by_role("button", name=tab, pressed=True, exact=True)).to_be_visible()
        check_layout(page, tab.lower())

    # A remedy cuts off the start. So does a drag, from the plot's middle to beyond its right end.
    findings.get_by_role("button", name="Start at").first.click()
    expect(view.locator("#records")).to_contain_text("Start at (s)")
    settled(page)
    first_s = float(view.get_by_label("Start at").input_value())
    assert 0 < first_s < 300
    drag_across(page, 0.5, 1.005)
    view.get_by_role("button", name="Analyse this range").click()
    assert 9700 < float(view.get_by_label("Start at").input_value()) < 10400
    expect(view.get_by_label("Stop before")).to_have_value("")
    settled(page)

    drop(page, {"clock.txt": (ROOT / "examples" / "clock.txt").read_text()})
    expect(view.locator("h2").first).to_have_text("clock.txt, and 1 more")
    expect(view.get_by_label("Nominal or carrier")).to_have_value("")  # it was the other file's
    view.get_by_role("button", name="Deviation", exact=True).click()
    settled(page)
    view.get_by_label("Spec, as").fill("1:6e-11,100:1e-11")
    expect(view.locator(".stale-notice")).to_be_visible()
    view.get_by_role("button", name="Update it").click()
    expect(view.get_by_label("Verdicts").locator("li")).to_contain_text(
        ["ocxo.txt: oadev fail", "clock.txt: oadev pass"]
    )
    expect(view.get_by_label("Answers")).to_contain_text("1 of 2 records pass")
    expect(view.locator(".stale-notice")).to_be_hidden()
    view.get_by_text("title, labels and limits").click()
    view.get_by_label("Title").fill("Lot 7 <b>$x$</b>")
    view.get_by_label("Name of record 2").fill("Rubidium")
    page.keyboard.press("Tab")
    preview = view.get_by_alt_text("The figure, as it is downloaded")
    check_layout(page, "compared")
    assert preview.evaluate("async (image) => (await image.decode(), image.naturalWidth)") > 0

    page.reload()
    expect(view.locator("h2").first).to_have_text("clock.txt, and 1 more")
    expect(view.locator(".stale-notice")).to_be_hidden()
    text = pdf_text(page)
    for words in ("Lot 7 <b>$x$</b>", "ocxo.txt: FAIL", "Rubidium: PASS", "frequency samples"):
        assert words in text


def test_upload_refusal_result_and_download(service, open_page, tmp_path):
    page = open_page(service.url)
    view = page.locator("#analyse-view")
    view.get_by_label("Data type").select_option("phase")
    drop(page, {NAME: TABLE})

    column = view.locator("[name=column]")
    expect(view.locator(".field:has([name=column]) [role=alert]")).to_contain_text(COLUMN)
    expect(column).to_be_focused()
    check_layout(page, "refusal")
    page.keyboard.type(COLUMN)
    page.keyboard.press("Enter")

    expect(view.locator("h2")).to_have_text(NAME)
    expect(view.locator("dl").last).to_contain_text(COLUMN)
    expect(view.locator(".fold", has_text="Fitted noise")).to_contain_text("White FM")
    assert view.locator(".output b").count() == 0
    expect(view.locator(".plot .point")).to_have_count(11)
    assert view.locator("tbody").first.locator("tr").count() == 11
    shown = view.locator("tbody td").nth(1).inner_text()
    check_layout(page, "result")

    table = download(page, "CSV")
    assert f"{float(table.path().read_text().splitlines()[1].split(',')[3]):.4e}" == shown
    assert not set(table.suggested_filename) & set("=<>$")

    view.get_by_text("The same from a terminal").click()
    view.get_by_role("button", name="Copy the curl command").click()
    expect(view.get_by_role("button", name="Copied")).to_be_visible()
    (tmp_path / NAME).write_text(TABLE)
    program, *arguments = shlex.split(page.evaluate("() => navigator.clipboard.readText()"))
    reply = subprocess.run(
        [tool(program), *arguments], cwd=tmp_path, capture_output=True, text=True
    )
    assert '"curves"' in reply.stdout

    # The next file does not inherit the data type, and the message names the form's own label.
    drop(page, {"bare.txt": "".join(f"{value}\n" for value in VALUES)})
    expect(view.locator("#refusal")).to_have_text(re.compile("^Data type: "))
    expect(view.locator("h2")).to_have_text(f"{NAME}, and 1 more")


def test_every_option_has_a_control(service, open_page):
    page, paths = open_page(service.url), service.api.get("/openapi.json").json()["paths"]
    its_own = {"statistic", "n", "views", "record_range_s", "record", "record_bytes", "wait"}
    for view, route in (("analyse", "analyses"), ("hat", "hats")):
        options = {each["name"] for each in paths[f"/v1/{route}/file"]["post"]["parameters"]}
        controls = page.locator(f"#{view}-view form [name]")
        names = set(controls.evaluate_all("(all) => all.map((control) => control.name)"))
        assert names - {"file"} == options - its_own


def test_a_hat_survives_a_reload(service, open_page):
    page = open_page(service.url)
    page.get_by_role("link", name="Tell clocks apart").click()
    view = page.locator("#hat-view")
    view.get_by_label("Name of the reference").fill("<i>house</i>")
    drop(page, {"three.txt": (ROOT / "examples" / "three-clocks.txt").read_text()})
    expect(view.locator("table")).to_contain_text("unresolved")
    check_layout(page, "hat")
    page.reload()
    for name in ("<i>house</i>", "maser", "caesium", "rubidium"):
        expect(view.locator("table")).to_contain_text(name)
    assert "upper limit" in pdf_text(page)
    view.get_by_label("Confidence").select_option("0.95")  # the link restored the file too
    view.get_by_role("button", name="Separate").click()
    expect(view.locator("h3")).to_contain_text("95 %")


def test_the_second_view_shows_progress_and_cancels(service, open_page):
    page = open_page(service.url)
    page.get_by_role("link", name="Simulate a clock").press("Enter")
    view = page.locator("#plan-view")
    usual = view.get_by_label("Phase samples").input_value()
    view.get_by_label("Phase samples").fill("199000")  # or the job ends before it is cancelled
    view.get_by_label("Averaging times").select_option("all")
    view.get_by_role("button", name="Simulate").click()
    expect(view.locator("progress[value]")).to_be_visible()
    view.get_by_role("button", name="Cancel").press("Enter")
    expect(view.get_by_role("status")).to_have_text("Cancelled.")
    until(lambda: service.api.metric("eigentau_jobs_total", kind="intervals", status="cancelled"))

    view.get_by_label("Averaging times").select_option("octave")
    view.get_by_label("Phase samples").fill(usual)
    view.get_by_label("Phase samples").press("Enter")
    expect(view.locator(".plot > div")).to_have_count(2)
    assert view.locator("tbody tr").count() == 13
    check_layout(page, "plan")

    view.get_by_text("Start from a datasheet").click()
    view.get_by_label("Allan deviations").fill("1, 2e-11\n100, 2e-12")
    view.get_by_role("button", name="Fit the noise").click()
    expect(view.locator(".plot > div")).to_have_count(3)
    expect(view.get_by_label("White FM")).to_have_value("8.000e-22")
    check_layout(page, "datasheet")
    page.reload()
    expect(view.locator("tbody td").nth(1)).to_have_text("2.0000e-11")


def test_the_example_with_an_api_key(open_page, tmp_path):
    with Serve(tmp_path, api_keys="sesame") as guarded:
        page = open_page(guarded.url)
        page.get_by_role("button", name="Load the example").press("Enter")
        expect(page.get_by_label("API key")).to_be_focused()
        page.keyboard.type("sesame")
        page.keyboard.press("Enter")
        expect(page.locator("h2")).to_have_text("example-clock.txt")
        assert "sesame" not in page.locator("pre").text_content()
        assert download(page, "PNG").path().read_bytes().startswith(b"\x89PNG")
        check_layout(page, "example")


def test_frequency_coefficients_and_holdover(service, open_page):
    page = open_page(service.url)
    view = page.locator("#analyse-view")
    view.get_by_label("Nominal or carrier").fill("10e6")
    view.get_by_text("Holdover, and frequency in a window").click()
    view.get_by_label("Window, from and to").fill("1h,8h")
    view.get_by_label("Time error allowed").fill("1.5us")
    drop(page, {"ocxo.txt": shared("data/ocxo/ocxo_frequency.txt").read_text()})
    answers = view.get_by_label("Answers")
    expect(answers).to_contain_text(re.compile(r"0\.1255\d+ ± .* Hz"))
    expect(answers).to_contain_text(re.compile(r"Within 1\.5 µs for \d"))
    for part in ("Frequency and drift", "Noise and coefficients"):
        view.get_by_text(part).click()
    expect(view.get_by_text("From 3600 to 28800 s")).to_be_visible()
    expect(view.get_by_role("row", name=re.compile("^q1 not seen"))).to_be_visible()
    view.get_by_role("button", name="Holdover", exact=True).click()
    expect(view.get_by_text("The whole path stays within 1.5e-6 s for")).to_be_visible()
    check_layout(page, "holdover")
    assert "back-test" in pdf_text(page)

    view.get_by_role("button", name="Simulate this clock").click()
    plan = page.locator("#plan-view")
    plan.get_by_text("Holdover", exact=True).click()
    plan.get_by_label("Horizons").fill("1h,1d")
    plan.get_by_role("button", name="Simulate", exact=True).click()
    expect(plan.get_by_role("row", name=re.compile("^86400 "))).to_be_visible()
    check_layout(page, "datasheet-holdover")


def test_kalibrs_file_from_two_sensors(service, open_page):
    page = open_page(service.url)
    logs = {"gyroscope.csv": "w [rad/s]", "accelerometer.csv": "a [m/s^2]"}
    rows = "".join(f"{0.01 * k:.2f},{1e7 * value}\n" for k, value in enumerate(np.diff(VALUES)))
    drop(page, {name: f"time [s],{column}\n{rows}" for name, column in logs.items()})
    expect(page.locator(".plot")).to_contain_text(re.compile(r"\(rad/s\).*\(m/s"))
    text = Path(download(page, "Kalibr's IMU file").path()).read_text()
    assert re.search(r"gyroscope_noise_density: (1\.0\d+e-04|9\.[5-9]\d+e-05)", text)


def test_a_lot_and_a_ratio(service, open_page):
    page = open_page(service.url)
    view = page.locator("#analyse-view")
    view.get_by_label("Data type").select_option("frequency")
    view.get_by_label("Spec, as").fill("1:2e-10,30:4e-11")
    sizes = {"good.txt": 1, NAME: 3}
    files = {name: "\n".join(map(str, size * np.diff(VALUES))) for name, size in sizes.items()}
    drop(page, files | {"junk.txt": "no, numbers"})
    expect(view.get_by_text("Judged from 1 to 30 s").first).to_be_visible()
    view.get_by_role("button", name="Summary", exact=True).click()
    expect(view.get_by_text("Yield 33.3 %: 1 of 3 pass")).to_be_visible()
    expect(view.get_by_role("row", name=re.compile("^junk.txt refused"))).to_be_visible()
    expect(view.get_by_role("cell", name=NAME)).to_be_visible()
    check_layout(page, "summary")
    assert pdf_text(page).count("\f") == 4
    view.get_by_role("button", name="Ratio", exact=True).click()
    expect(view.get_by_role("row", name=re.compile("oadev 1 3.000 .* worse"))).to_be_visible()
    check_layout(page, "ratio")
