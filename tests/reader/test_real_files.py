"""Files written by real instruments, against deviations computed independently."""

import numpy as np
import pytest

from tests.reader.helpers import assert_oadev, oadev, read, refusal
from tests.shared_data import shared

KK = "formats/kk_fxe_220321_1_Frequ.txt"


def content(name):
    return shared(f"data/{name}").read_bytes()


@pytest.mark.parametrize(
    ("name", "options", "kind", "tau0_s", "gaps", "deviations"),
    [
        ("formats/stable32_header_phase.dat", {}, "stable32", 1, 0, (1.009747, 6.275028e-2)),
        ("formats/ticc_debug_chA.txt", {}, "ticc", 1, 4, (8.130572e-11,)),
        ("formats/ticc_debug_chA.txt", {"data_type": "phase"}, "ticc", 1, 4, (8.130572e-11,)),
        (KK, {"column": "2", "nominal_hz": 2e7}, "kk_fxe", 1, 0, (3.045674e-9, 2.025822e-10)),
        ("formats/rinex3_grg_G21.clk", {}, "rinex_clock", 30, 1, (2.950950e-12, 6.909672e-13)),
        (
            "formats/circt_derived_nist2tai.clk",
            {"data_type": "phase"},
            "table",
            432000,
            0,
            (4.809415e-15, 1.642999e-15),
        ),
    ],
)
def test_instrument_formats(name, options, kind, tau0_s, gaps, deviations):
    reading = read(content(name), **options)
    assert (reading.report.format, reading.tau0_s, reading.report.gaps) == (kind, tau0_s, gaps)
    for m, expected in zip((1, 16), deviations, strict=False):
        assert_oadev(reading, expected, m)


def test_a_missing_rinex_epoch_costs_three_terms():
    reading = read(content("formats/rinex3_grg_G21.clk"))
    assert [oadev(reading, m)[1] for m in (1, 16)] == [2875, 2845]


@pytest.mark.parametrize(
    ("name", "options", "table"),
    [
        ("ocxo/ocxo_frequency.txt", {"nominal_hz": 1e7}, "ocxo/stable32_oadev_alltau.txt"),
        ("gps/gps_1pps_phase_data.txt.gz", {"data_type": "phase"}, "gps/stable32_OADEV_octave.txt"),
        ("phase_dat/PHASE.DAT", {"data_type": "phase"}, "phase_dat/phase_dat_oadev_octave.txt"),
    ],
)
def test_records_match_their_stable32_tables(name, options, table):
    reading = read(content(name), **options)
    assert reading.warnings == ()
    for m, _, terms, _, _, deviation, _ in np.loadtxt(shared(f"data/{table}"))[:4]:
        assert_oadev(reading, deviation, int(m), rtol=5e-5)
        assert oadev(reading, int(m))[1] == terms


def test_real_files_that_need_an_option_name_it():
    assert refusal(content(KK), nominal_hz=2e7).field == "column"
    assert refusal(content(KK), column="ch1").field == "nominal_hz"
    assert refusal(content("ocxo/ocxo_frequency.txt"), data_type="frequency").field == "nominal_hz"
