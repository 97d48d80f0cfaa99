"""The keywords that a user is likely to try work, or are answered with the right one."""

import difflib
import inspect
from collections.abc import Callable, Iterable
from dataclasses import fields
from functools import wraps
from numbers import Real
from typing import Any, TypeVar, cast

from eigentau.errors import InputError
from eigentau.estimators.grid import Grid

F = TypeVar("F", bound=Callable[..., Any])

_OF_GRID = [field.name for field in fields(Grid)]
_ELSEWHERE = {"taus": "tau_s", "rate": "tau0_s", "ci": "confidence", "data": "values"}


def check_keywords(function: str, given: Iterable[str], known: list[str]) -> None:
    for name in given:
        if name not in known:
            meant = difflib.get_close_matches(_ELSEWHERE.get(name, name), known, 1)
            advice = f"Did you mean {meant[0]!r}?" if meant else f"It takes {', '.join(known)}."
            raise TypeError(f"{function}() has no argument {name!r}. {advice}")


def takes_grid_fields(function: F) -> F:
    """`tau_s=[1, 10]` stands for `grid=Grid(tau_s=[1, 10])`, as in a request; so for each field."""
    known = [*inspect.signature(function).parameters, *_OF_GRID]

    @wraps(function)
    def call(*arguments: Any, **keywords: Any) -> Any:
        check_keywords(function.__name__, keywords, known)
        if asked := {name: keywords.pop(name) for name in _OF_GRID if name in keywords}:
            if "grid" in keywords:
                raise InputError(next(iter(asked)), "grid is also given", "one of the two")
            for name in asked.keys() & {"m", "tau_s"}:
                asked[name] = [asked[name]] if isinstance(asked[name], Real) else asked[name]
            keywords["grid"] = Grid(**asked)
        return function(*arguments, **keywords)

    return cast(F, call)
