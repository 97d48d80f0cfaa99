"""From a path or bytes to something that can be planned: text, or arrays."""

from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path

from eigentau.errors import InputError
from eigentau.reader.containers.layout import plan_arrays
from eigentau.reader.containers.packing import check_size, unpack
from eigentau.reader.containers.selection import Selection, Wanted, select
from eigentau.reader.containers.workbook import sheet_as_text
from eigentau.reader.formats import plan_text
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.skipping import with_skipped_header
from eigentau.reader.text.decoding import decode
from eigentau.reader.text.lines import after_lines
from eigentau.reader.text.page import Page

File = bytes | bytearray | memoryview | str | PathLike[str]


@dataclass(frozen=True)
class Opened:
    kind: str  # text, xlsx, npy, mat or hdf5
    is_compressed: bool
    encoding: str = "none"
    text: bytes = b""
    selection: Selection | None = None
    member: str = ""

    def plan(self, options: ReadOptions, remarks: Remarks) -> Plan:
        if self.selection:
            if options.skip_lines:
                raise InputError("skip_lines", "an array has no lines", "0; use start_s")
            return plan_arrays(self.kind, self.selection, self.member, options, remarks)
        if self.kind == options.format:
            options = replace(options, format=None)
        page = Page(self.text, after_lines(self.text, options.skip_lines))
        plan = plan_text(page, options, remarks)
        if options.skip_lines:
            plan = with_skipped_header(plan, page, options, remarks)
        return (
            replace(plan, format="xlsx") if (self.kind, plan.format) == ("xlsx", "table") else plan
        )


def open_file(
    file: File,
    options: ReadOptions,
    max_bytes: int,
    max_samples: int,
    remarks: Remarks,
    *,
    for_several: bool = False,
) -> Opened:
    content = unpack(_bytes_of(file, max_bytes), options.member, max_bytes)
    kind = "npy" if content.kind == "npz" else content.kind
    if kind == "text":
        if content.member is not None:
            raise InputError(
                "member", "the file has no members", "no member; use column or channel"
            )
        text, encoding = decode(content.data, options.encoding)
        return Opened(kind, content.is_compressed, encoding, text)
    if kind == "xlsx":
        text, _ = decode(sheet_as_text(content.data, content.member, max_bytes, remarks), "utf-8")
        return Opened(kind, content.is_compressed, text=text)
    if options.format not in (None, kind):
        raise InputError("format", f"the file is {kind}", f"{kind}, or no format")
    member, column = content.member or "", str(options.column or "")
    named = [str(name) for name in (options.time_column, options.flag_column) if name]
    wanted = Wanted(member, column, None if for_several else named)
    selection = select(content.data, content.kind, wanted, max_bytes, max_samples)
    return Opened(kind, content.is_compressed, selection=selection, member=member)


def _bytes_of(file: File, max_bytes: int) -> bytes:
    if not isinstance(file, str | PathLike):
        return bytes(file)
    if isinstance(file, str) and "\n" in file:
        raise InputError("file", "a string is taken as a path", "a path, or the content as bytes")
    check_size(Path(file).stat().st_size, max_bytes)
    with Path(file).open("rb") as stream:
        return stream.read()
