"""The keywords of the commands. Each is an option of the command line, with underscores for its dashes."""

import os
import re
from collections.abc import Hashable, Iterable, Mapping
from typing import Any, Literal, TypeAlias, TypedDict

import numpy as np

from ._errors import InvalidInputError
from ._inputs import label

FileName: TypeAlias = str | os.PathLike[str]
Names: TypeAlias = str | Iterable[Hashable]


class SolverOptions(TypedDict, total=False):
    seed: int | None
    threads: int | None
    time_limit: float | None
    verify: bool
    witness: FileName | None
    cache: bool
    cache_dir: FileName | None
    plugins: FileName | Iterable[FileName] | None
    solver: str | None
    tracker: str | None


class SampleOptions(SolverOptions, total=False):
    samples: int | None
    unbiased: bool
    columns: Names | None
    long: Names | None
    adjust_for: Names | None
    transpose: bool
    names: Hashable | None
    missing: Literal["drop", "keep"] | None
    group: Hashable | None
    zero_mean: bool
    reml: bool
    contrasts: bool
    mean: str | Iterable[str] | None
    header: bool | None
    delimiter: str | None
    decimal: str | None
    encoding: str | None
    sheet: str | None


class CompareOptions(SampleOptions, total=False):
    method: Literal["auto", "homotopy", "local"] | None
    nonnegative: bool
    df: Literal["satterthwaite", "kenward-roger"] | None


class FitOptions(CompareOptions, total=False):
    estimator: str | None
    certify: bool
    combinations: Iterable[Iterable[float]] | None
    report: FileName | None


class CriticalPointsOptions(SampleOptions, total=False):
    dual: bool
    all_real: bool
    complex: bool
    certify: bool


class DegreeOptions(SolverOptions, total=False):
    dual: bool
    certify: bool
    save: FileName | None


_TYPES = FitOptions.__annotations__ | CriticalPointsOptions.__annotations__ | DegreeOptions.__annotations__
_SWITCHES = {keyword for keyword, kind in _TYPES.items() if kind is bool} | {"header"}
_NAME_LISTS = {"columns", "long", "adjust_for"}
_REPEATABLE = {"mean", "plugins"}


def arguments(options: Mapping[str, Any]) -> list[str]:
    """Return the arguments for these keywords. None leaves an option at its default."""
    return [word for keyword, value in options.items() if value is not None for word in _words(keyword, value)]


def _words(keyword: str, value: Any) -> list[str]:
    flag = "--" + keyword.replace("_", "-")
    if keyword in _SWITCHES:
        return _switch(keyword, flag, value)
    if keyword in _NAME_LISTS:
        names = ['"' + label(name).replace('"', '""') + '"' for name in _several(value)]
        if not names and keyword != "adjust_for":
            raise InvalidInputError(f"`{keyword}` is empty.")
        return [f"{flag}={','.join(names)}"]
    if keyword == "combinations":
        return ["--combination=" + ",".join(map(label, _several(weights))) for weights in value]
    items = _several(value) if keyword in _REPEATABLE else [value]
    return [f"{flag}={os.fspath(item) if isinstance(item, os.PathLike) else label(item)}" for item in items]


def _switch(keyword: str, flag: str, value: object) -> list[str]:
    if not isinstance(value, bool | np.bool_):
        raise TypeError(f"`{keyword}` must be True or False, not {value!r}.")
    if keyword == "cache":
        return [] if value else ["--no-cache"]
    if keyword == "header":
        return ["--header" if value else "--no-header"]
    return [flag] if value else []


def _several(value: Any) -> list[Any]:
    if isinstance(value, set | frozenset):
        raise TypeError("A set has no order. Give a list.")
    return list(value) if isinstance(value, Iterable) and not isinstance(value, str) else [value]


_HELP_LINE = re.compile(r"\nSee lincov [a-z-]+ --help\.$")
# A flag in quotes is the user's own text, unless the parser of the options is speaking.
_FLAG = re.compile(r"(?<=option )'(--[a-z-]+)'|(?<![^\s(])(--[a-z-]+)(?: (FILE|N|[\w.]*\w(?:,[\w.]*\w)*))?")
_VALUES = {"method": {"auto", "homotopy", "local"}, "missing": {"drop", "keep"}, "mean": {"draw"}}
_OTHER_KEYWORDS = {
    "no_header": "header=False",
    "no_cache": "cache=False",
    "combination": "combinations",
    "model": "model",
    "data": "data",
    "cov": "cov",
}


def with_keywords(message: str) -> str:
    """Return a message of lincov that names keywords in place of the options of the command line."""
    return _FLAG.sub(_keyword, _HELP_LINE.sub("", message))


def _keyword(match: re.Match[str]) -> str:
    keyword = (match[1] or match[2]).removeprefix("--").replace("-", "_")
    word = match[3]
    if keyword not in _TYPES and keyword not in _OTHER_KEYWORDS:
        return match[0]
    if word in _VALUES.get(keyword, ()):
        return f"`{keyword}={word!r}`"
    # A list of names ends its sentence, and an ordinary word after the option does not.
    if keyword == "columns" and word and match.string[match.end() :] in ("", "."):
        return f"`{keyword}={word.split(',')!r}`"
    if keyword == "names" and word and match.string.startswith(".", match.end()):
        return f"`{keyword}={word!r}`"
    name = f"{keyword}=True" if keyword in _SWITCHES else _OTHER_KEYWORDS.get(keyword, keyword)
    return f"`{name}`" + ("" if word in (None, "FILE", "N") else f" {word}")
