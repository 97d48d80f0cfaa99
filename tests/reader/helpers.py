"""Short ways to read a file, and an estimator that shares nothing with the product."""

import numpy as np
import pytest

from eigentau.errors import InputError
from eigentau.reader import ReadOptions, read_record


def read(content, **options):
    data = content.encode() if isinstance(content, str) else content
    return read_record(data, ReadOptions(**options))


def refusal(content, **options):
    with pytest.raises(InputError) as caught:
        read(content, **options)
    return caught.value


def said(reading):
    return " ".join(reading.warnings)


def lines(rows):
    return "".join(f"{row}\n" for row in rows)


def assert_values(reading, expected, rtol=0.0):
    np.testing.assert_allclose(reading.values, np.array(expected, float), rtol=rtol, atol=0)


def oadev(reading, m=1):
    """The deviation and its count of terms. A term that meets a gap is NaN, and is left out."""
    v = reading.values
    if reading.data_type == "phase":
        terms = (v[2 * m :] - 2 * v[m:-m] + v[: -2 * m]) / (m * reading.tau0_s)
    else:
        means = np.lib.stride_tricks.sliding_window_view(v, m).mean(axis=1)
        terms = means[m:] - means[:-m]
    terms = terms[~np.isnan(terms)]
    return np.sqrt(np.mean(terms**2) / 2), terms.size


def assert_oadev(reading, expected, m=1, rtol=1e-6):
    np.testing.assert_allclose(oadev(reading, m)[0], expected, rtol=rtol, atol=0)
