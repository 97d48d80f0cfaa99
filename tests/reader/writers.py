"""Write a known record in each text format, from the format's description and not the reader's."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from decimal import Decimal

import numpy as np

START = datetime(2024, 2, 29, 23, 58)
START_MJD, START_SECOND = 60369, 86280
LIGHT = Decimal(299792458)


@dataclass(frozen=True)
class Writer:
    """`row(k, n)` writes sample k, whose value is the integer n times `size`."""

    format: str
    row: Callable[[int, int], str]
    header: tuple[str, ...] = ()
    footer: tuple[str, ...] = ()
    tau0_s: float = 1.0
    size: float = 1e-9
    options: dict = field(default_factory=dict)
    is_tagged: bool = True
    comment: str = "#"  # empty where the format has none
    unit: str = ""  # as the file spells it, where it could be swapped for another

    def lines(self, samples):
        """`samples` maps each k to its n."""
        return [*self.header, *(self.row(k, n) for k, n in samples.items()), *self.footer]

    def text(self, samples):
        return "".join(f"{line}\n" for line in self.lines(samples))

    def expected(self, samples):
        values = np.full(max(samples) + 1, np.nan)
        values[list(samples)] = self.size * np.array(list(samples.values()))
        return values


def when(seconds):
    return START + timedelta(seconds=seconds)


def day_and_second(seconds):
    days, second = divmod(START_SECOND + seconds, 86400)
    return f"{START_MJD + days} {second}.125"


def grouped(number):
    whole, digits = number.split(".")
    return f"{whole}." + ",".join(digits[at : at + 3] for at in range(0, len(digits), 3))


def track(satellite, seconds, tenths, code="L1C", mjd=60310):
    """A CGGTTS line, with its checksum. Version 01 has no code."""
    days, second = divmod(seconds, 86400)
    hhmmss = f"{second // 3600:02}{second // 60 % 60:02}{second % 60:02}"
    refsys = tenths if isinstance(tenths, str) else f"{tenths:+}"
    line = f"{satellite:>3} FF {mjd + days} {hhmmss}  780 432 2464    -2891174    +50 {refsys:>11}"
    line += "     +7   24 049  107  -25  113  -17 " + (f" 0  0 {code:>3} " if code else "")
    return f"{line}{sum(line.encode()) % 256:02X}"


def cggtts_header(version="2E"):
    names = "CL  MJD  STTIME TRKL ELV AZTH   REFSV      SRSV     REFSYS    SRSYS  DSG IOE MDTR SMDT"
    units = "             hhmmss  s  .1dg .1dg    .1ns     .1ps/s     .1ns    .1ps/s .1ns"
    if version == "01":
        first, names = "GGTTS GPS DATA", f"PRN {names.replace('SYS', 'GPS')} MDIO SMDI CK"
    else:
        first, names = "CGGTTS     GENERIC DATA", f"SAT {names} MDIO SMDI FR HC FRC CK"
    return (
        f"{first} FORMAT VERSION = {version}",
        "CAB DLY = 9.0 ns",
        "CKSUM = 00",
        "",
        names,
        units,
    )


def sp3_epoch(seconds):
    t = when(seconds)
    return f"*  {t.year} {t.month:2} {t.day:2} {t.hour:2} {t.minute:2} {t.second:11.8f}"


def sp3_row(satellite, microseconds):
    return (
        f"P{satellite}{-18195.603896:14.6f}{8294.331608:14.6f}{-1573.7:14.6f}{microseconds:14.6f}"
    )


SP3_HEADER = (
    "#cP2024  2 29 23 58  0.00000000      64 ORBIT IGS20 HLM  XXX",
    "## 2303 431880.00000000   900.00000000 60369 0.9986111111111",
    "+    2   G01G02  0  0",
    "%c G  cc GPS ccc cccc",
    "/* A REMARK",
)
CHRONY_BANNER = ("=" * 80, "   Date (UTC) Time     IP Address   St   Freq ppm   Skew ppm", "=" * 80)
PHASE = {"data_type": "phase"}

WRITERS = {
    "one column": Writer(
        "table", lambda k, n: f"{n}.0", ("phase (ns)",), is_tagged=False, unit="ns"
    ),
    "bare seconds": Writer("table", lambda k, n: f"{n}.0e-9", options=PHASE, is_tagged=False),
    "statements": Writer(
        "table",
        lambda k, n: f"{n}.0",
        ("# phase data, unit: ps", "# data interval 10 s"),
        tau0_s=10,
        size=1e-12,
        is_tagged=False,
        unit="ps",
    ),
    "csv": Writer(
        "table", lambda k, n: f"{5 * k},{n}.0", ("time (s),phase (ns)",), tau0_s=5, unit="ns"
    ),
    "line of units": Writer(
        "table", lambda k, n: f"{5 * k}\t{n}.0", ("time\tphase", "s\tns"), tau0_s=5, unit="ns"
    ),
    "unit on each row": Writer(
        "table",
        lambda k, n: f"{when(k).isoformat()} " + (f"{n}.0 ns" if k % 4 else f"{n}000.0 ps"),
        options=PHASE,
    ),
    "clock correction": Writer(
        "table",
        lambda k, n: f"{58000 + 5 * k}.00000 {n * 1e-9:.12f}",
        ("# UTC(AA) UTC(BB)",),
        tau0_s=432000,
        options=PHASE,
    ),
    "rate": Writer(
        "table",
        lambda k, n: f"{1700000000000000000 + 5000000 * k},{n}.0e-3",
        ("#timestamp [ns],w [rad s^-1]",),
        tau0_s=0.005,
        size=1e-3,
        unit="rad s^-1",
    ),
    "wavemeter": Writer(
        "table",
        lambda k, n: f"{100 * k},000\t{LIGHT / (384000 * (1 + Decimal(n) / 10**9)):.22f}".replace(
            ".", ","
        ),
        ("Time  [ms]\tSignal 1  Wavelength, vac.  [nm]",),
        tau0_s=0.1,
        options={"nominal_hz": 384e12},
        unit="nm",
    ),
    "stable32": Writer(
        "stable32",
        lambda k, n: f"{n}.0e-9",
        ("Type: Phase", "Tau: 2", "Multiplier: 1", "# Header End"),
        tau0_s=2,
        options={"zero_is_gap": False},
        is_tagged=False,
    ),
    "ticc": Writer("ticc", lambda k, n: f"{100 + k - Decimal(n) / 10**12:.12f} chA", size=1e-12),
    "kk_fxe": Writer(
        "kk_fxe",
        lambda k, n: f"{when(k):%y%m%d*%H%M%S}.250  {10**7 + Decimal(n) / 100:.5f}  5000000.1",
        ("",),
        options={"column": "ch1", "nominal_hz": 1e7},
    ),
    "hp_counter": Writer(
        "hp_counter",
        lambda k, n: f"{grouped(f'{10 + Decimal(n) / 10**8:.11f}')}  MHz",
        options={"nominal_hz": 1e7},
        is_tagged=False,
        unit="MHz",
    ),
    "timelab": Writer(
        "timelab",
        lambda k, n: f"   {n}.0E-009",
        ('DBL 0x32200041 "Sample Interval" 0.02', 'STR 0x0A000003 "Notes" in us', "", "TIC 40"),
        ("", ";FCS <# of raw channels>", "FCS 2 11 0x800000FC", "   1.5 2.5"),
        tau0_s=0.02,
        is_tagged=False,
        comment=";",
    ),
    "moku": Writer(
        "moku",
        lambda k, n: f"{k / 32:.10e}, 1.0e+07, 1.00000000001e+07, {n / 100:.10e}, 0.2",
        (
            "% Moku:Lab Phasemeter",
            "% Acquisition rate: 3.2e+01 Hz",
            "% Time (s), Set Frequency (Hz), Frequency (Hz), Phase (cyc), I (V)",
        ),
        tau0_s=1 / 32,
        comment="%",
        unit="cyc",
    ),
    "lady_heather": Writer(
        "lady_heather",
        lambda k, n: f"{when(100 + k):%H:%M:%S}  {(604780 + k) % 604800:6}\t{n}e-09\t0.01\t0.5\t6 ",
        ("#", "# tow\t\t\tpps(sec) \tosc( ppb)\tdac(V)  \tsats"),
        unit="sec",
    ),
    "rinex_clock": Writer(
        "rinex_clock",
        lambda k, n: f"AS G01  {when(30 * k):%Y %m %d %H %M %S}.000000  1   {n * 1e-9:19.12E}",
        (f"{'3.00':>9}{'C':>12}{'RINEX VERSION / TYPE':>59}", f"{'END OF HEADER':>73}"),
        tau0_s=30,
        comment="",
    ),
    "sp3": Writer(
        "sp3",
        lambda k, n: f"{sp3_epoch(900 * k)}\n{sp3_row('G02', 5)}\n{sp3_row('G01', n / 1000)}",
        SP3_HEADER,
        ("EOF",),
        tau0_s=900,
        options={"channel": "G01"},
        comment="",
    ),
    "cggtts": Writer(
        "cggtts",
        lambda k, n: track("G01", 70000 + 960 * k + 720 * (k > 20), 10 * n),
        cggtts_header(),
        tau0_s=960,
        comment="",
    ),
    "bipm": Writer(
        "bipm",
        lambda k, n: f"{56004 + 5 * k}      {n}.0" + "   +/-    0.4   3.0   3.0" * (k > 15),
        ("  MJD  [UTC-UTC(XYZ )]/ns  uA/ns  uB/ns  u/ns", ""),
        tau0_s=432000,
        unit="ns",
    ),
    "loopstats": Writer(
        "ntpd",
        lambda k, n: f"{day_and_second(16 * k)} {n * 1e-9:.9f} 12.500 0.000003555 0.001757 4",
        tau0_s=16,
    ),
    "peerstats": Writer(
        "ntpd",
        lambda k, n: (
            f"{day_and_second(16 * k)} 2001:db8:1111:2222:3333:4444:5555:7 9414 0.001000000 "
            f"0.019511749 0.005033377 0.000397183\n{day_and_second(16 * k + 3)} "
            f"2001:db8:1111:2222:3333:4444:5555:8 971a {n * 1e-9:.9f} 0.000000000 0.000200369 "
            "0.000001912"
        ),
        tau0_s=16,
        options={"channel": "2001:db8:1111:2222:3333:4444:5555:8"},
    ),
    "chrony": Writer(
        "chrony",
        lambda k, n: (
            "\n".join([*CHRONY_BANNER, ""] * (k == 32))
            + f"{when(8 * k)} PPS      1     58.553      0.001 {n * 1e-9:10.3e} N  1  1.729e-08"
        ),
        CHRONY_BANNER,
        tau0_s=8,
    ),
    "linuxptp": Writer(
        "linuxptp",
        lambda k, n: f"ptp4l[{500 + k / 16:.3f}]: master offset {n:10} s2 freq -31 path delay 642",
        ("ptp4l[498.001]: port 1: LISTENING to UNCALIBRATED on RS_SLAVE",),
        tau0_s=1 / 16,
    ),
}


def known_record(rng, size=40):
    """It starts at 0, as the phase of timestamps does."""
    return dict(enumerate([0, *rng.integers(-900, 900, size - 1).tolist()]))
