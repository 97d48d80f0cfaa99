"""Tell a container from its first bytes."""

import re

HEAD_BYTES = 128

_SIGNATURES = {
    "gzip": rb"\x1f\x8b",
    "bzip2": rb"BZh[1-9](1AY&SY|\x17rE8P)",
    "xz": rb"\xfd7zXZ\x00",
    "zip": rb"PK(\x03\x04|\x05\x06)",
    "npy": rb"\x93NUMPY",
    "hdf5": rb"\x89HDF\r\n\x1a\n|MATLAB 7\.3 MAT-file",
    "mat": rb"MATLAB 5\.0 MAT-file",
}
_UNREAD = {
    "an old binary workbook; save it as .xlsx or CSV": rb"\xd0\xcf\x11\xe0",
    "a PDF document": rb"%PDF",
    "compressed with Unix compress": rb"\x1f\x9d",
    "compressed with Zstandard": rb"\x28\xb5\x2f\xfd",
    "a 7-Zip archive": rb"7z\xbc\xaf",
    "a Python pickle, which is never opened": rb"\x80[\x02-\x05]",
    "a tar archive": rb"(?s:.{257})ustar[\x00 ]",
}


def container_of(head: bytes) -> str:
    """Its name, or "" for anything else."""
    return next((name for name, mark in _SIGNATURES.items() if re.match(mark, head)), "")


def unread_kind(head: bytes) -> str:
    """What the file is, if it is of a known kind that the reader does not open."""
    return next((kind for kind, mark in _UNREAD.items() if re.match(mark, head)), "")
