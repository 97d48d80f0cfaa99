"""Undo compression and zip archives, within a limit on the unpacked size."""

import bz2
import gzip
import io
import lzma
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import IO

from eigentau.errors import InputError, TooLargeError
from eigentau.reader.containers.signatures import container_of, unread_kind
from eigentau.reader.text.lines import listing, shorten

_DECOMPRESSORS: dict[str, Callable[[], bz2.BZ2Decompressor | lzma.LZMADecompressor]] = {
    "bzip2": bz2.BZ2Decompressor,
    "xz": lambda: lzma.LZMADecompressor(lzma.FORMAT_XZ),
}
MOST_MEMBERS = 10_000  # of an archive, or of a file of arrays
_ZIP_ENTRY = b"PK\x01\x02"  # begins each entry of a zip archive's directory
_CHUNK = 1 << 16
_MOST_LAYERS = 3  # a gzipped log, in a zip archive, sent with gzip
_BOUNDED_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)  # zipfile unpacks no other by parts


@dataclass(frozen=True)
class Content:
    data: bytes
    kind: str  # text, xlsx, npy, npz, mat or hdf5
    is_compressed: bool
    member: str | None  # the option, unless an archive has used it


def unpack(data: bytes, member: str | None, max_bytes: int) -> Content:
    for layers in range(_MOST_LAYERS + 1):
        check_size(len(data), max_bytes)
        kind = container_of(data)
        if kind in ("gzip", *_DECOMPRESSORS):
            data = _decompressed(data, kind, max_bytes)
        elif kind == "zip":
            with opened_zip(io.BytesIO(data)) as archive:
                files = files_in(archive)
                if whole := whole_kind(files):
                    check_size(least_size(files), max_bytes)
                    return Content(data, whole, layers > 0, member)
                chosen = files[0]
                if len(files) > 1 or member in _names(chosen):
                    chosen, member = _choose(files, member), None
                check_size(chosen.file_size, max_bytes)
                with archive.open(chosen) as stream:
                    data = stream.read(chosen.file_size + 1)
        elif what := unread_kind(data):
            raise InputError("file", f"the file is {what}", "text, zip, gzip, bzip2, xz, or arrays")
        else:
            return Content(data, kind or "text", layers > 0, member)
    raise InputError("file", "the file is packed too many times", f"at most {_MOST_LAYERS}")


def check_size(size: int, max_bytes: int) -> None:
    if size > max_bytes:
        raise TooLargeError("file", "the content is too large", f"at most {max_bytes} bytes")


def check_members(count: int) -> None:
    if count > MOST_MEMBERS:
        raise TooLargeError("file", "the file has too many members", f"at most {MOST_MEMBERS}")


@contextmanager
def refusing_damage(kind: str) -> Iterator[None]:
    """The libraries behind the containers raise errors of every class at a damaged file."""
    try:
        yield
    except InputError:
        raise
    except MemoryError:
        raise damaged(kind, "it asks for far more memory than its size warrants") from None
    except Exception as error:
        raise damaged(kind, shorten(str(error)) or "unreadable") from None


def damaged(kind: str, sign: str) -> InputError:
    return InputError("file", f"the {kind} data is damaged or cut short ({sign})", "a whole file")


def chunks_of(file: IO[bytes], kind: str, max_bytes: int) -> Iterator[bytes]:
    """The content of a stream of this `kind`, or of a plain file."""
    size = 0
    with refusing_damage(kind or "file"):
        if kind in _DECOMPRESSORS:
            chunks = _every_stream(file, kind)
        else:  # GzipFile reads every stream, and raises at whatever else follows one
            chunks = _in_chunks(gzip.GzipFile(fileobj=file, mode="rb") if kind == "gzip" else file)
        for chunk in chunks:
            size += len(chunk)
            check_size(size, max_bytes)
            yield chunk


def _in_chunks(file: IO[bytes] | gzip.GzipFile) -> Iterator[bytes]:
    return iter(partial(file.read, _CHUNK), b"")


def _every_stream(file: IO[bytes], kind: str) -> Iterator[bytes]:
    """BZ2File and LZMAFile would stop in silence at padding, or at a later stream's damage."""
    packed = b""
    while packed := packed or file.read(_CHUNK):
        if not (packed := packed.lstrip(b"\0")):  # padding between streams
            continue
        stream = _DECOMPRESSORS[kind]()
        yield stream.decompress(packed, _CHUNK)
        while not stream.eof:
            packed = file.read(_CHUNK) if stream.needs_input else b""
            if stream.needs_input and not packed:
                raise EOFError("a stream has no end")
            yield stream.decompress(packed, _CHUNK)
        packed = stream.unused_data


def _decompressed(data: bytes, kind: str, max_bytes: int) -> bytes:
    # Measuring first costs a second pass, but nothing is held of a file that is refused.
    sum(map(len, chunks_of(io.BytesIO(data), kind, max_bytes)))
    content = io.BytesIO()
    content.writelines(chunks_of(io.BytesIO(data), kind, max_bytes))
    return content.getvalue()


@contextmanager
def opened_zip(file: IO[bytes]) -> Iterator[zipfile.ZipFile]:
    # zipfile lists every entry as it opens an archive, whatever count the archive states.
    file.seek(0)
    check_members(sum(chunk.count(_ZIP_ENTRY) for chunk in _in_chunks(file)))
    with refusing_damage("zip"), zipfile.ZipFile(file) as archive:
        yield archive


def files_in(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    """Without folders, or what macOS and Windows add unasked."""
    files = [
        file
        for file in archive.infolist()
        if not file.is_dir()
        and not file.filename.startswith("__MACOSX/")
        and _names(file)[1] not in (".DS_Store", "Thumbs.db")
    ]
    if not files:
        raise InputError("file", "the zip archive is empty", "an archive that holds the record")
    if any(file.flag_bits & 1 for file in files):
        raise InputError("file", "the zip archive is encrypted", "an archive without a password")
    if any(file.compress_type not in _BOUNDED_METHODS for file in files):
        raise InputError("file", "the zip archive uses a rare method", "deflate, or none")
    # The directory has no checksum, and damage to it could hide a member, such as the times.
    for file in archive.infolist():
        if file.file_size:
            archive.open(file).close()  # which compares the name with the member's own header
        if _ZIP_ENTRY in file.comment + file.extra:
            raise zipfile.BadZipFile("an entry runs into the next")
    return files


def whole_kind(files: list[zipfile.ZipInfo]) -> str:
    """For a zip archive that is itself one document: xlsx or npz."""
    names = {file.filename for file in files}
    if "xl/workbook.xml" in names:
        return "xlsx"
    if {"mimetype", "content.xml"} <= names:
        raise InputError("file", "the file is an OpenDocument workbook", "the same as .xlsx or CSV")
    return "npz" if all(name.endswith(".npy") for name in names) else ""


def least_size(files: list[zipfile.ZipInfo]) -> int:
    """What reading must unpack: all of a workbook, or else one member."""
    sizes = [file.file_size for file in files]
    return sum(sizes) if whole_kind(files) == "xlsx" else min(sizes)


def _names(file: zipfile.ZipInfo) -> tuple[str, str]:
    return file.filename, file.filename.rpartition("/")[2]


def _choose(files: list[zipfile.ZipInfo], member: str | None) -> zipfile.ZipInfo:
    found = [file for file in files if file.filename == member]
    found = found or [file for file in files if member in _names(file)]
    if len(found) == 1:
        return found[0]
    cause = "the archive holds several files"
    if member is not None and not found:
        cause = f"the archive has no file called '{shorten(member)}'"
    raise InputError("member", cause, listing((file.filename for file in found or files), 120))
