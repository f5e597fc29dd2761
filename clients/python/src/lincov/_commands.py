"""The public functions. Each turns its arguments into one request, and the reply into a result."""

from __future__ import annotations

import difflib
import os
import warnings
from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias, Unpack

import pandas as pd

from . import _inputs, _session
from ._errors import InvalidInputError, LincovWarning, NoEstimateError, ServerError
from ._inputs import Array, Json
from ._options import (
    CompareOptions,
    CriticalPointsOptions,
    DegreeOptions,
    FileName,
    FitOptions,
    arguments,
    with_keywords,
)
from ._results import Comparison, CriticalPoints, Degree, Fit

Data: TypeAlias = "pd.DataFrame | pd.Series[Any] | Array | FileName"
Matrix: TypeAlias = "pd.DataFrame | Array | FileName"
Model: TypeAlias = str | Mapping[Any, str]
Inputs: TypeAlias = "Mapping[str, str | pd.DataFrame | Array]"

_ERRORS = {2: InvalidInputError, 3: NoEstimateError}
# From warnings.warn: _Request.send, the public function, and its caller.
_CALLER = 3


def fit(
    data: Data | None = None,
    model: Model | None = None,
    *,
    cov: Matrix | None = None,
    inputs: Inputs | None = None,
    html: bool = True,
    **options: Unpack[FitOptions],
) -> Fit:
    """Fit a model, and say whether the estimate is the global maximum.

    Args:
        data: A frame, an array or a file, with a row for each observation.
        model: A spec such as "toeplitz" or "graph:a-b,b-c". With `group`, it may map each level to a spec.
        cov: A covariance matrix, in place of `data`. `samples` gives the number of observations behind it.
        inputs: What each @NAME of the spec stands for: text such as Newick, a matrix, or a list of matrices.
        html: Whether to make the HTML report too, which a loop of small fits can do without.
        options: Those of `lincov fit --help`, with underscores for dashes, as in `reml=True, mean="arm * visit"`.

    Raises:
        InvalidInputError: The data, the model or an option cannot be used.
        NoEstimateError: No estimate exists, or none was reached.
    """
    request = _Request("fit", FitOptions, options, [model], inputs)
    request.add_sample(data, cov)
    reply = request.send(html)
    return Fit(reply["result"], reply["text"], reply["html"])


def compare(
    data: Data | None = None,
    models: Model | Iterable[Model] | None = None,
    *,
    cov: Matrix | None = None,
    inputs: Inputs | None = None,
    **options: Unpack[CompareOptions],
) -> Comparison:
    """Rank models by AIC, and test those that are nested.

    The arguments are those of `fit`. `mean` may be a list of formulas: one for each model, or several for one model.
    """
    several = [models] if models is None or isinstance(models, str | Mapping) else list(models)
    request = _Request("compare", CompareOptions, options, several, inputs)
    request.add_sample(data, cov)
    reply = request.send()
    return Comparison(reply["result"], reply["text"])


def critical_points(
    data: Data | None = None,
    model: str | None = None,
    *,
    cov: Matrix | None = None,
    inputs: Inputs | None = None,
    **options: Unpack[CriticalPointsOptions],
) -> CriticalPoints:
    """List the positive definite critical points of the likelihood. `all_real` and `complex` list more.

    The other arguments are those of `fit`.
    """
    request = _Request("critical-points", CriticalPointsOptions, options, [model], inputs)
    request.add_sample(data, cov)
    reply = request.send()
    return CriticalPoints(reply["result"], reply["text"])


def degree(model: str, *, inputs: Inputs | None = None, **options: Unpack[DegreeOptions]) -> Degree:
    """Count the complex critical points for generic data, for a spec that states its size, such as "toeplitz:4"."""
    reply = _Request("degree", DegreeOptions, options, [model], inputs).send()
    return Degree(reply["result"], reply["text"])


class _Request:
    def __init__(
        self,
        command: str,
        keywords: type,
        options: Mapping[str, object],
        models: Iterable[Model | None],
        inputs: Inputs | None,
    ) -> None:
        function = command.replace("-", "_")
        for keyword in options.keys() - keywords.__annotations__.keys():
            nearest = difflib.get_close_matches(keyword, keywords.__annotations__, n=1)
            advice = f" Did you mean {nearest[0]!r}?" if nearest else ""
            raise TypeError(f"{function}() has no keyword {keyword!r}.{advice}")
        specs = [spec for model in models for spec in _specs(function, model)]
        self._transposed = bool(options.get("transpose"))
        self._arguments = [command, *(f"--model={spec}" for spec in specs), *arguments(options)]
        self._inputs = {name: _inputs.model_input(name, given) for name, given in (inputs or {}).items()}

    def add_sample(self, data: Data | None, cov: Matrix | None) -> None:
        if data is not None and cov is None:
            table = data if isinstance(data, str | os.PathLike) else _inputs.table(data, self._transposed)
            self._add("data", table)
        elif cov is not None and data is None:
            self._add("cov", cov if isinstance(cov, str | os.PathLike) else _inputs.matrix("cov", cov))
        else:
            raise TypeError("Give either `data`, with a row for each observation, or the covariance matrix `cov`.")

    def _add(self, option: str, source: FileName | Json) -> None:
        if not isinstance(source, dict):
            self._arguments.append(f"--{option}={os.path.expanduser(source)}")
        elif option in self._inputs:
            raise InvalidInputError(f"The name {option!r} is taken. Choose another in `inputs`.")
        else:
            self._arguments.append(f"--{option}={option}")
            self._inputs[option] = source

    def send(self, html: bool = False) -> Json:
        reply = _session.call(
            {"arguments": self._arguments, "inputs": self._inputs, "directory": _directory(), "html": bool(html)}
        )
        for warning in reply["warnings"]:
            warnings.warn(with_keywords(warning), LincovWarning, stacklevel=_CALLER)
        if reply["status"] != 0:
            raise _ERRORS.get(reply["status"], ServerError)(with_keywords(reply["error"]))
        for result in [reply["result"], *reply["result"].get("fits", [])]:
            result["warnings"] = [with_keywords(warning) for warning in result["warnings"]]
        return reply


def _specs(function: str, model: object) -> list[str]:
    if isinstance(model, Mapping):
        return [f"{_inputs.label(level)}={spec}" for level, spec in model.items()]
    if not isinstance(model, str):
        raise TypeError(f"{function}() needs a model as a spec, such as 'toeplitz', not {type(model).__name__}.")
    return [model]


def _directory() -> str | None:
    try:
        return os.getcwd()
    except FileNotFoundError:
        return None
