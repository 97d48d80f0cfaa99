"""The page's plots: exploring them, going back, and watching a record grow."""

import re
import signal
import time
from urllib.parse import urlencode

import numpy as np
import pytest
from playwright.sync_api import expect

from tests.browser import check_layout, chromium, drag_across, drop, settled
from tests.faults.test_following import ASKED, OPTIONS, kill_and_start, results_of, writing
from tests.harness import EIGENTAU, START_S, Program, Serve, ok, until
from tests.service.test_page import NAME, VALUES

pytestmark = pytest.mark.slow

PHASE = "# data type: phase\n" + "".join(f"{value}\n" for value in VALUES)


def plotted(page, expression):
    return page.locator(".plot:visible").evaluate(f"(plot) => plot.{expression}")


def test_a_million_points_are_sent_once_and_explored_without_waiting(service, open_page, tmp_path):
    values = np.random.default_rng(3).standard_normal(10**6).cumsum() * 1e-11
    np.savetxt(path := tmp_path / "long.txt", values, "%.9e", header="data type: phase")
    page, sent = open_page(service.url), []
    page.on("request", lambda request: "/v1/" in request.url and sent.append(request))
    page.set_input_files("#file", path)
    page.locator(".plot .point").nth(3).hover(force=True)
    settled(page)
    before = len(sent)
    page.locator(".plot .point").nth(4).hover(force=True)
    expect(page.locator(".hovertext")).to_contain_text(re.compile(r"τ 16 s: 2\.[45].*68\.3 %: 2"))
    page.get_by_role("button", name="Zoom in").click()
    page.get_by_role("button", name="Record", exact=True).click()
    settled(page)
    assert len(sent) == before

    held = []  # the service says nothing, and the plot still zooms
    page.route("**/v1/analyses/file?*", lambda route: held.append(route))
    for _ in range(3):
        width = np.ptp(plotted(page, "layout.xaxis.range"))
        drag_across(page, 0.45, 0.5)
        until(lambda width=width: np.ptp(plotted(page, "layout.xaxis.range")) < 0.06 * width)
        page.wait_for_timeout(400)
    assert (len(held), page.locator("[aria-busy=true]").count()) == (1, 0)
    page.unroute("**/v1/analyses/file?*")
    until(lambda: np.diff(plotted(page, "data[0].x")).max() == 1, 60)
    times, phases = (np.array(plotted(page, f"data[0].{name}")) for name in "xy")
    assert np.ptp(np.diff(phases - values[times.astype(int)])) < 1e-16  # but for a ramp
    check_layout(page, "zoomed")

    page.get_by_label("Confidence").first.select_option("0.95")
    page.get_by_role("button", name="Analyse", exact=True).click()
    expect(page.get_by_label("Answers")).to_contain_text("at 95 %")
    sizes = [int(request.all_headers().get("content-length", 0)) for request in sent]
    assert sum(sizes) <= path.stat().st_size
    assert sum(request.url.endswith("/v1/records") for request in sent) == 1


def test_back_undoes_a_change_and_a_link_brings_the_file(service, open_page):
    page = open_page(service.url)
    answers, confidence = page.get_by_label("Answers"), page.get_by_label("Confidence").first
    drop(page, {"first.txt": PHASE})
    expect(answers).to_contain_text("at 68.3 %")
    confidence.select_option("0.95")
    page.get_by_role("button", name="Analyse", exact=True).click()
    expect(answers).to_contain_text("at 95 %")
    page.get_by_role("button", name="Remove first.txt").click()
    expect(answers).to_be_hidden()
    page.go_back()
    expect(answers).to_contain_text("at 95 %")
    page.go_back()
    expect(answers).to_contain_text("at 68.3 %")
    expect(confidence).to_have_value("")
    page.go_forward()
    expect(answers).to_contain_text("at 95 %")

    other = open_page(page.url)
    expect(other.get_by_label("Confidence").first).to_have_value("0.95")
    other.get_by_label("Time deviation").first.check()
    other.get_by_role("button", name="Analyse", exact=True).click()
    expect(other.get_by_label("Curves").get_by_label("Time deviation")).to_be_checked()
    check_layout(other, "two-units")


def test_a_link_of_the_last_release_opens(service, open_page):
    result = ok(service.api.upload(PHASE, statistics="oadev"))
    state = f"id={result['id']}&name=a.txt&label=a.txt&asked=statistics%3Doadev&view=record"
    page = open_page(f"{service.url}/#analyse?{state}&record=title%3DMine")
    expect(page.get_by_role("button", name="Record", exact=True, pressed=True)).to_be_visible()
    expect(page.get_by_label("Title", exact=True)).to_have_value("Mine")


def test_the_keyboard_reads_points_and_labels_stay_text(service, open_page):
    page = open_page(service.url)
    names = [NAME, "<a href='/'>b</a>.txt", "%{x} &amp; <br>.txt", "d.txt"]
    scaled = (PHASE.replace("e-", "e-" + "0" * k) + "0\n" * k for k in range(4))
    drop(page, dict(zip(names, scaled, strict=True)))
    switches = page.get_by_label("Curves").locator("label")
    expect(switches).to_have_text(names)
    check_layout(page, "four")
    page.get_by_role("application").focus()
    page.keyboard.press("ArrowRight")
    for name in names:
        expect(page.locator(".readout").first).to_contain_text(f"{name} · τ 1 s: ")
        expect(page.locator(".hovertext")).to_contain_text(name)
        assert page.locator(".plot a, .plot img").count() == 0
        page.keyboard.press("ArrowDown")
    whole = plotted(page, "layout.xaxis.range")
    for key in ("+", "Shift+ArrowRight"):
        before = plotted(page, "layout.xaxis.range")
        page.keyboard.press(key)
        until(lambda before=before: plotted(page, "layout.xaxis.range") != before)
    page.keyboard.press("0")
    until(lambda: np.allclose(plotted(page, "layout.xaxis.range"), whole, atol=0.01))
    switches.first.get_by_role("checkbox").press("Space")
    until(lambda: plotted(page, "data.length") == 3)


def test_a_growing_record_that_is_refused_does_not_keep_its_pass(service, open_page):
    api, text = service.api, PHASE.encode()
    record = ok(api.post("/v1/records", content=text))["id"]
    asked = {"spec": "1:1.2e-10,30:4e-11", "statistics": "oadev,ohdev,mdev"}
    page = open_page(
        f"{service.url}/#analyse?" + urlencode({"stored": record, "asked": urlencode(asked)})
    )
    answers = page.get_by_label("Answers")
    least = min(curve["worst_margin"] for curve in ok(api.upload(text, **asked))["curves"])
    expect(answers).to_contain_text(f"pass Margin {100 * least:.1f} %")
    expect(page.locator(".live")).to_contain_text(re.compile(r"49\.9 min, nothing new since \d"))
    ok(
        api.patch(
            f"/v1/records/{record}?offset={len(text)}", content=b"ERROR timeout\n" + text[19:]
        )
    )
    expect(answers).to_contain_text("refused")
    assert page.get_by_label("Verdicts").count() == 0
    page.wait_for_timeout(2500)
    expect(page.locator(".live")).to_contain_text("Not updated. bad_rows")


def test_a_refusal_touches_only_what_was_refused(service, open_page):
    page = open_page(service.url)
    view, answers = page.locator("#analyse-view"), page.get_by_label("Answers")
    drop(page, {"short.txt": "\n".join(PHASE.splitlines()[:21])})
    expect(answers).to_contain_text("No limit was given")
    view.get_by_role("button", name="Holdover", exact=True).click()
    expect(view.locator("#refusal")).to_contain_text("too short")
    assert "refused" not in answers.inner_text()
    view.get_by_role("button", name="Deviation", exact=True).click()

    view.get_by_label("Data type").select_option("phase")  # typed, and not yet sent
    view.get_by_label("Spec, as").fill("1:-3")
    drop(page, {"empty.txt": ""})
    expect(view.locator("#refusal")).to_contain_text("Spec")
    assert "refused" in answers.inner_text()
    assert "Data type: phase" in view.locator("#records").inner_text()
    assert view.locator(".live").evaluate("(label) => label.hidden")


def test_with_no_room_for_records_the_page_still_works(tmp_path):
    with Serve(tmp_path, record_budget_bytes=1000) as service, chromium("of 413") as open_page:
        drop(page := open_page(service.url), {"a.txt": PHASE})
        expect(page.locator(".plot .point")).to_have_count(11)


def test_a_log_is_watched_for_a_minute_through_a_kill(tmp_path):
    log, outage = tmp_path / "clock.log", ("ERR_CONNECTION", "ERR_EMPTY", "status of 503")
    command = [EIGENTAU, "analyze", log, *OPTIONS, "--follow", "--keep-going", "--json"]
    with Serve(tmp_path / "data") as service, chromium(*outage) as open_page:
        with writing(log) as lines:
            began, follower = time.monotonic(), Program([*command, "--url", service.url])
            page = open_page(until(lambda: re.search(r"http\S+\n", follower.log()))[0].strip())
            answers = page.get_by_label("Answers")
            expect(answers).to_contain_text("undecided", timeout=1000 * START_S)
            first_points = page.locator(".plot .point").count()
            page.get_by_text("How the file was read").click()
            page.wait_for_timeout(1000 * max(began + 30 - time.monotonic(), 0))
            kill_and_start(service)
            page.wait_for_timeout(1000 * max(began + 60 - time.monotonic(), 0))
        with follower:
            expect(page.get_by_text(f"{len(lines)}, after 0 header")).to_be_visible(timeout=200_000)
            follower.process.send_signal(signal.SIGINT)
            assert follower.process.wait(60) == 0
            last = results_of(follower)[-1]
        finished = ok(service.api.upload(log.read_bytes(), **ASKED))
        assert last == finished
        assert plotted(page, "data[0].y") == finished["curves"][0]["deviation"]
        assert page.locator(".plot .point").count() > first_points
        expect(answers).to_contain_text("pass")
        check_layout(page, "live")
