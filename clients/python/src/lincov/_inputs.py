"""Turns frames, arrays and text into the inputs of docs/protocol.md."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from typing import Any, TypeAlias

import numpy as np
import numpy.typing as npt
import pandas as pd

from ._errors import InvalidInputError

Array: TypeAlias = "npt.NDArray[Any] | Sequence[Any]"
Json: TypeAlias = dict[str, Any]

_LARGEST_EXACT_INTEGER = 2**53
_KINDS_OF_NUMBERS = {"integer", "floating", "mixed-integer-float", "decimal"}
_KINDS_WITH_AN_ORDER = {"boolean", "date", "datetime", "datetime64", "period", "time", "timedelta", "timedelta64"}


def label(value: object) -> str:
    """Return the name that lincov has for a column, a row or a level. The number 8.0 is 8, as in a table."""
    if isinstance(value, float | np.floating):
        return np.format_float_positional(float(value) + 0.0, trim="-")
    if isinstance(value, pd.Timestamp):
        return value.isoformat().removesuffix("T00:00:00")
    if isinstance(value, pd.Timedelta):
        # With one number in it, "28 days" counts as a time.
        return str(value).removesuffix(" 00:00:00")
    return str(value)


def table(data: pd.DataFrame | pd.Series[Any] | Array, with_row_names: bool) -> Json:
    """Return the input for data with a row for each observation."""
    if isinstance(data, pd.Series):
        data = data.to_frame()
    if not isinstance(data, pd.DataFrame):
        values = _floats(data, "data")
        if values.ndim not in (1, 2):
            raise InvalidInputError(f"data must have one or two dimensions, not {values.ndim}.")
        columns = np.atleast_2d(values.T)
        return {"table": {"columns": [{"name": str(i + 1), "numbers": _numbers(x)} for i, x in enumerate(columns)]}}
    if isinstance(data.columns, pd.MultiIndex):
        raise InvalidInputError("The columns of data have several levels of names. Give each column one name.")
    return {
        "table": {
            "columns": [{"name": label(name), **_cells(column)} for name, column in data.items()],
            "rowNames": _labels(data.index) if with_row_names and _index_names_rows(data) else None,
        }
    }


def _index_names_rows(data: pd.DataFrame) -> bool:
    """The row numbers that a filter leaves behind, such as 2, 3, 7, name the rows only if no column can."""
    if data.index.name is not None or not pd.api.types.is_integer_dtype(data.index):
        return True
    return not any(_can_name_rows(column) for _, column in data.items())


def _can_name_rows(column: pd.Series[Any]) -> bool:
    return pd.api.types.infer_dtype(column) in ("string", "categorical") and column.is_unique and not column.hasnans


def matrix(name: str, given: pd.DataFrame | Array) -> Json:
    """Return the input for a symmetric matrix. A frame gives the names too."""
    names = None
    if isinstance(given, pd.DataFrame):
        names = _labels(given.columns)
        given = _in_order_of_columns(name, given)
    values = _finite(given, name)
    if values.ndim != 2:
        raise InvalidInputError(f"{name} must be a square matrix, but has the shape {values.shape}.")
    return {"matrix": {"names": names, "rows": values.tolist()}}


def model_input(name: str, given: str | pd.DataFrame | Array) -> Json:
    """Return the input for the @NAME of a spec: text, a matrix, or a list of matrices."""
    if isinstance(given, str):
        return {"text": given}
    if isinstance(given, pd.DataFrame):
        return matrix(name, given)
    if isinstance(given, Sequence) and any(isinstance(item, pd.DataFrame) for item in given):
        raise InvalidInputError(
            f"The matrices of {name} go by position, so their labels would be lost. Give arrays, in the order of the"
            " variables."
        )
    values = _finite(given, name)
    return {"text": json.dumps(values.tolist())} if values.ndim == 3 else matrix(name, values)


def _in_order_of_columns(name: str, frame: pd.DataFrame) -> pd.DataFrame:
    rows, columns = _labels(frame.index), _labels(frame.columns)
    if sorted(rows) == sorted(columns):
        position = {row: i for i, row in enumerate(rows)}
        return frame.iloc[[position[column] for column in columns]]
    if len(rows) == len(columns) and rows == _labels(range(len(rows))):
        return frame
    raise InvalidInputError(f"{name} must be square, with the same labels for its rows as for its columns.")


def _labels(values: Iterable[object]) -> list[str]:
    return [label(value) for value in values]


def _cells(column: pd.Series[Any]) -> Json:
    if column.dtype == np.float64:
        return {"numbers": _numbers(column.to_numpy())}
    if isinstance(column.dtype, pd.CategoricalDtype):
        return _factor(column)
    kind = pd.api.types.infer_dtype(column.dropna())
    if kind in _KINDS_WITH_AN_ORDER:
        return _factor(column.astype("category"))
    known = column.notna().to_numpy()
    present = column[known].tolist()
    # Long ids that differ would become equal as floats.
    too_long = kind == "integer" and any(abs(value) > _LARGEST_EXACT_INTEGER for value in present)
    if kind in _KINDS_OF_NUMBERS and not too_long:
        values = np.full(len(column), np.nan)
        values[known] = present
        return {"numbers": _numbers(values)}
    strings = iter(_labels(present))
    return {"strings": [next(strings) if is_known else None for is_known in known]}


def _factor(column: pd.Series[Any]) -> Json:
    levels = _labels(column.cat.categories)
    return {"strings": [levels[code] if code >= 0 else None for code in column.cat.codes], "levels": levels}


def _numbers(values: npt.NDArray[np.float64]) -> list[float | str | None]:
    numbers: list[float | str | None] = values.tolist()
    for i in np.flatnonzero(~np.isfinite(values)):
        numbers[i] = None if np.isnan(values[i]) else "Infinity" if values[i] > 0 else "-Infinity"
    return numbers


def _floats(given: pd.DataFrame | Array, name: str) -> npt.NDArray[np.float64]:
    """Return an array of floats, with NaN for what is masked or None."""
    problem = f"{name} must be a pandas frame, or a rectangular array of real numbers."
    try:
        values = np.asarray(given)
        if values.dtype.kind not in "biufO":
            raise TypeError(f"Its type is {values.dtype}.")
        floats = values.astype(np.float64)
    except (TypeError, ValueError) as error:
        raise InvalidInputError(f"{problem} {error}") from error
    if isinstance(given, np.ma.MaskedArray):
        floats[np.ma.getmaskarray(given)] = np.nan
    return floats


def _finite(given: pd.DataFrame | Array, name: str) -> npt.NDArray[np.float64]:
    values = _floats(given, name)
    if not np.isfinite(values).all():
        raise InvalidInputError(f"{name} has an entry that is missing or infinite.")
    return values
