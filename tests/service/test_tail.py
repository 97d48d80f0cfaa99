"""A log's lines come once each and in order, whatever is done to its file."""

import os
import shutil
import time
from contextlib import closing

import pytest

from api_schemas.problems import ProblemError
from service.cli.tail import Tail

HEADER = "# counter 7\nphase\n"


def rows(first, past):
    return "".join(f"{(-1) ** k * (k + 0.25):.3f}e-9\n" for k in range(first, past))


@pytest.fixture(params=["utf-8", "utf-16-le"])
def log(request, tmp_path):
    class Log:
        path = tmp_path / "clock.log"

        def write(self, text, path=None, mode="ab"):
            with (path or self.path).open(mode) as file:
                file.write(text.encode(request.param))

        def seen(self):
            tail.poll()
            return tail.text.decode(request.param)

    Log().write(HEADER + rows(0, 500))
    with closing(Tail(Log.path)) as tail:
        assert Log().seen() == HEADER + rows(0, 500)
        yield Log()


def test_a_line_waits_for_its_end(log):
    log.write("500.2")
    assert log.seen() == HEADER + rows(0, 500)
    log.write("50e-9\n")
    assert log.seen() == HEADER + rows(0, 501)


def test_a_renamed_log_is_read_to_its_end_and_its_header_comes_once(log, tmp_path):
    old = log.path.rename(tmp_path / "yesterday")
    log.write(rows(500, 510), old)
    assert log.seen() == HEADER + rows(0, 510)
    log.write(HEADER)
    log.write(rows(510, 520), old)
    assert log.seen() == HEADER + rows(0, 520)
    log.write(rows(520, 530), old)
    log.write(rows(530, 540))
    assert log.seen() == HEADER + rows(0, 540)


def test_a_log_that_is_renamed_before_its_first_row_is_seen_loses_none(tmp_path):
    (path := tmp_path / "clock.log").write_text(HEADER)
    with closing(Tail(path)) as tail:
        tail.poll()
        path.write_text(HEADER + rows(0, 10))
        path.rename(tmp_path / "yesterday")
        path.write_text(HEADER + rows(10, 20))  # it, too, starts with all that was read
        tail.poll()
        assert tail.text.decode() == HEADER + rows(0, 20)


@pytest.mark.parametrize("more", [10, 900])
def test_what_only_the_copy_of_an_emptied_log_holds_is_not_lost(log, more):
    log.write(rows(500, 510) + "510.2")
    shutil.copy(log.path, log.path.with_name("clock.log.1"))
    log.write("50e-9\n" + rows(511, 511 + more), mode="wb")
    assert log.seen() == HEADER + rows(0, 511 + more)


def test_a_log_that_is_saved_whole_each_time_is_not_doubled(log, tmp_path):
    log.write(HEADER + rows(0, 200), mode="wb")
    assert log.seen() == HEADER + rows(0, 500)
    log.write(rows(200, 600))
    assert log.seen() == HEADER + rows(0, 600)
    log.write(HEADER + rows(0, 700), tmp_path / "new")
    (tmp_path / "new").replace(log.path)
    assert log.seen() == HEADER + rows(0, 700)


@pytest.mark.parametrize(("half", "resumes_at"), [("500.2", 501), ("5", 502)])
def test_half_a_line_is_never_joined_to_another(log, half, resumes_at, capsys):
    log.write(half)
    log.seen()
    log.path.unlink()
    log.write(rows(501, 510).lstrip("-" * (half == "5")))
    assert log.seen() == HEADER + rows(0, 500) + rows(resumes_at, 510)
    assert "left out" in capsys.readouterr().err


@pytest.mark.parametrize(
    "edited",
    [
        HEADER + rows(1, 600),
        HEADER + rows(0, 497) + rows(498, 600),
        HEADER + rows(0, 400) + rows(700, 900),
        "# counter 8\nphase\n" + rows(0, 500),
    ],
    ids=["first row", "recent row", "cut back", "header"],
)
def test_an_edited_log_is_refused(log, edited):
    log.write(edited, mode="wb")
    with pytest.raises(ProblemError, match="were changed"):
        log.seen()


@pytest.mark.parametrize("header", ["# tau0: 10\nphase\n", "# counter 7\nphase (ns)\n"])
def test_a_new_run_that_is_read_otherwise_is_refused(log, header):
    log.write(header + rows(500, 510), mode="wb")
    with pytest.raises(ProblemError, match="another header"):
        log.seen()


def test_a_new_banner_is_left_out(log):
    log.write("Started 2031-01-02 03:04\n", mode="wb")
    log.seen()
    log.write("phase\n" + rows(500, 510))
    assert log.seen() == HEADER + rows(0, 510)


def test_a_writer_that_does_not_append_leaves_zeros_in_an_emptied_log(log):
    log.write("\0" * len(HEADER + rows(0, 500)) + rows(500, 510), mode="wb")
    assert log.seen() == HEADER + rows(0, 510)
    log.write(rows(510, 520))
    assert log.seen() == HEADER + rows(0, 520)


def test_a_file_that_came_and_went_unseen_draws_a_warning(log, tmp_path, capsys):
    log.path.rename(tmp_path / "clock.log.2")
    log.write(rows(500, 510), middle := tmp_path / "clock.log.1")
    os.utime(middle, (time.time() + 1,) * 2)
    log.write(rows(510, 520))
    log.seen()
    assert "clock.log.1 may hold lines" in capsys.readouterr().err
