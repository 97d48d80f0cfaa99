"""A file that hangs or crashes its library, or claims gigabytes, is refused, and harms nothing."""

import os
import subprocess
from pathlib import Path

import h5py
import numpy as np
import psutil
import pytest

from benchmarks import damage
from eigentau import InputError
from eigentau.reader.containers.isolation import isolated
from tests.harness import EIGENTAU, ok
from tests.reader.helpers import read, refusal
from tests.reader.test_containers import hdf5, mat

INPUTS = Path(__file__).parents[1] / "reader" / "inputs"
X = np.random.default_rng(0).standard_normal(3000)


@pytest.mark.parametrize("name", damage.CONTAINERS)
def test_one_changed_byte(name):
    """`./run bench damage` changes many more."""
    outcomes = set(map(damage.outcome, damage.changed(name, 20)))
    has_checksums = damage.CONTAINERS[name][1]
    assert "refused" in outcomes
    assert outcomes <= {"right", "refused"} or not has_checksums


def crashing_mat():
    """The type of its numbers is one that SciPy 1.17 has no entry for, and crashes at."""
    content = bytearray((INPUTS / "flip_mat_11.mat").read_bytes())
    content[0x91], content[0xB8] = 0, 0x08
    return bytes(content)


def wrong_dimension(**storage):
    content = hdf5(
        lambda root: root.create_dataset(
            "phase", data=X, maxshape=(None,), chunks=(500,), **storage
        )
    )
    return content.replace((3000).to_bytes(8, "little"), (3000 + (200 << 16)).to_bytes(8, "little"))


def long_string(root):
    root["phase"] = X
    root.create_dataset("note", data=["x" * 900_000] + ["ok"] * 2999, dtype=h5py.string_dtype())


GREEDY = {
    "cells": lambda: (INPUTS / "cell_dims.mat").read_bytes(),
    "a wrong dimension": wrong_dimension,
    "a wrong dimension, with a fill value": lambda: wrong_dimension(fillvalue=-999),
    "wide strings": lambda: hdf5(
        lambda root: (root.update(phase=X), root.create_dataset("note", (3000,), "S300000"))
    ),
}


@pytest.mark.parametrize("name", GREEDY)
def test_a_small_file_that_claims_gigabytes(name):
    assert refusal(GREEDY[name]()).field == "file"


def test_one_long_string_does_not_widen_every_row():
    assert np.array_equal(read(hdf5(long_string)).values, X)


def test_a_crash_is_a_refusal_and_leaves_no_child():
    before = psutil.Process().children()
    with pytest.raises(InputError, match="crashed"):
        isolated(os.abort, "mat", 0)
    assert psutil.Process().children() == before


def test_the_workers_live_on(service):
    reply = service.api.upload(crashing_mat())
    assert (reply.status_code, "damaged" in reply.json()["detail"]) == (422, True)
    ok(service.api.upload(mat(phase=X[:50])))
    assert service.events("job crashed") == []


def test_the_command_line_outlives_a_crash():
    done = subprocess.run([EIGENTAU, "analyze", "-"], input=crashing_mat(), capture_output=True)
    assert (done.returncode, done.stderr.count(b"\n")) == (2, 1)
    assert b"damaged" in done.stderr
