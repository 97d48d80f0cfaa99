"""Fills a command's help from the descriptions in its schema."""

import re
from typing import Any

from typer.core import TyperCommand

from api_schemas.forms import FigureOptions
from api_schemas.query import AS_TEXT
from service.cli.commands import COMMANDS
from service.cli.flags import spelling


class Described(TyperCommand):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        from worker.jobs.kinds import KINDS

        fields = FigureOptions.model_json_schema()["properties"]
        if route := COMMANDS[str(self.name)].route:
            fields |= KINDS[route].request.model_json_schema()["properties"]
        for option in self.params:
            if option.name in fields:
                text = _help(option.help, fields[option.name], fields)  # type: ignore[attr-defined]
                option.help = f"{text} {AS_TEXT.get(str(option.name), '')}"  # type: ignore[attr-defined]
        super().format_help(ctx, formatter)


def _help(own: str, field: dict[str, Any], names: dict[str, Any]) -> str:
    def unquoted(match: re.Match[str]) -> str:
        return spelling(match[1]) if match[1] in names else match[1]

    text = own or re.sub("`([^`]*)`", unquoted, " ".join(field.get("description", "").split()))
    schema = field.get("anyOf", [field])[0]
    choices = schema.get("items", schema).get("enum", ())
    if any(choice not in text for choice in choices):
        text += f" Choices: {', '.join(choices)}."
    default = field.get("default")
    if default and not isinstance(default, bool) and "default" not in text:
        text += f" Default: {','.join(default) if isinstance(default, list) else default}."
    return text.strip()
