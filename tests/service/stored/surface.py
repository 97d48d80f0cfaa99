"""Prints the library's public names with their arguments, and each command's flags, as JSON.

cd CHECKOUT && python -c "$(cat .../surface.py)"
"""

import dataclasses
import inspect
import json
from contextlib import suppress

import typer

import eigentau
import eigentau.reader
from service.cli import app


def arguments(function):
    """Each is its name, after a star if it is keyword-only, and whether it must be given."""
    with suppress(TypeError, ValueError):
        return [
            ["*" * (each.kind == each.KEYWORD_ONLY) + name, each.default is each.empty]
            for name, each in inspect.signature(function).parameters.items()
            if each.kind not in (each.VAR_KEYWORD, each.VAR_POSITIONAL)
        ]
    return []


def library():
    found = {}
    for module in (eigentau, eigentau.reader):
        for name in module.__all__:
            item, path = getattr(module, name), f"{module.__name__}.{name}"
            found[path] = arguments(item)
            if inspect.isclass(item):
                fields = dataclasses.fields(item) if dataclasses.is_dataclass(item) else ()
                members = {*dir(item), *(field.name for field in fields)}
                for member in sorted(each for each in members if not each.startswith("_")):
                    method = getattr(item, member, None)
                    found[f"{path}.{member}"] = arguments(method) if callable(method) else []
    return found


def flags():
    group = typer.main.get_command(app)
    return {
        name: sorted(
            spelling
            for each in group.get_command(None, name).params
            for spelling in (*each.opts, *each.secondary_opts)
            if spelling.startswith("-")
        )
        for name in group.list_commands(None)
    }


print(json.dumps({"library": library(), "flags": flags()}))
