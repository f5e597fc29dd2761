"""The results of the commands, as views of the JSON objects of docs/output.md. They compute nothing.

Only this package creates them, so their constructors are no part of its interface.
"""

from __future__ import annotations

import html
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

import numpy as np
import numpy.typing as npt
import pandas as pd

Floats: TypeAlias = npt.NDArray[np.float64]
Guarantee: TypeAlias = Literal["closed-form", "convexity", "all-critical-points", "none"]


def _array(numbers: Any) -> Floats:
    return np.array(numbers, dtype=np.float64)


def _optional_array(numbers: Any) -> Floats | None:
    return None if numbers is None else _array(numbers)


def _tests(coefficients: Sequence[dict[str, Any]] | None) -> pd.DataFrame | None:
    if not coefficients:
        return None
    rows = [
        [one["estimate"], one["standardError"], one["df"], one["pValue"], *(one["interval"] or [None, None])]
        for one in coefficients
    ]
    return pd.DataFrame(
        _array(rows),
        index=[one["name"] for one in coefficients],
        columns=["estimate", "standard_error", "df", "p_value", "lower", "upper"],
    )


class Summary(str):
    """The text that the command line prints. A notebook shows the HTML report in its place, if there is one."""

    html: str | None = None

    def __repr__(self) -> str:
        return self.rstrip("\n")

    def _repr_html_(self) -> str | None:
        if self.html is None:
            return None
        # The report is a whole page, whose styles would otherwise apply to the notebook.
        return (
            f'<iframe sandbox title="lincov report" srcdoc="{html.escape(self.html)}"'
            ' style="width: 100%; height: 48em; border: 0; resize: vertical"></iframe>'
        )


class _Reported:
    """A result that has a report."""

    def __init__(self, json: dict[str, Any], text: str, page: str | None) -> None:
        self.json = json
        """Every field of the result, as docs/output.md describes it."""
        self._summary = Summary(text)
        self._summary.html = page

    def summary(self) -> Summary:
        """Return the report, as text that a notebook can also show."""
        return self._summary

    def __repr__(self) -> str:
        return repr(self._summary)

    def _repr_html_(self) -> str | None:
        return self._summary._repr_html_()


class Estimate:
    """A fitted model. What does not apply is None, such as the log-likelihood of a matrix without `samples`."""

    def __init__(self, json: dict[str, Any]) -> None:
        self.json = json
        """Every field of the result, as docs/output.md describes it."""
        self.model: str = json["model"]
        self.variables: list[str] = json["variables"]
        """The names of the rows and columns of `sigma`."""
        self.parameters: list[str] = json["parameters"]
        """The names of the entries of `theta`."""
        self.theta: Floats = _array(json["theta"])
        self.sigma: Floats | None = _optional_array(json["sigma"])
        """The fitted covariance matrix. It is None with groups, and beyond 1000 variables."""
        self.groups: dict[str, Floats] = {group["name"]: _array(group["sigma"]) for group in json["groups"] or []}
        """The fitted covariance matrix of each group."""
        self.guarantee: Guarantee = json["guarantee"]
        """Why this is the global maximum. With "none" it is only the best that was found."""
        self.proof: str | None = json["proof"]
        self.objective: float = json["objective"]
        self.log_likelihood: float | None = json["logLikelihood"]
        self.aic: float | None = json["aic"]
        self.bic: float | None = json["bic"]
        self.deviance: float | None = json["deviance"]
        self.df: int | None = json["df"]
        self.p_value: float | None = json["pValue"]
        """That of the deviance, which tests the model against an unrestricted covariance matrix."""
        self.samples: int | None = json["samples"]
        self.standard_errors: Floats | None = _optional_array(json["standardErrors"])
        self.theta_covariance: Floats | None = _optional_array(json["thetaCovariance"])
        self.coefficient_covariance: Floats | None = _optional_array(json["coefficientCovariance"])
        self.warnings: list[str] = json["warnings"]

    @property
    def parameter_table(self) -> pd.DataFrame:
        """Each entry of `theta` by its name, with its standard error and 95 % interval, or NaN."""
        count = len(self.parameters)
        errors = self.json["standardErrors"] or [None] * count
        intervals = self.json["intervals"] or [[None, None]] * count
        return pd.DataFrame(
            np.column_stack([self.theta, _array(errors), _array(intervals)]),
            index=self.parameters,
            columns=["estimate", "standard_error", "lower", "upper"],
        )

    @property
    def coefficients(self) -> pd.DataFrame | None:
        """The coefficients of the mean, with their t tests and 95 % intervals."""
        return _tests(self.json["coefficients"])

    @property
    def combinations(self) -> pd.DataFrame | None:
        """The same for each of the `combinations` that were asked for."""
        return _tests(self.json["combinations"])

    @property
    def shares(self) -> pd.DataFrame | None:
        """Each variance component's share, such as a heritability, with its 95 % profile interval, or NaN."""
        shares = self.json["varianceShares"]
        if not shares:
            return None
        return pd.DataFrame(
            _array([[share["estimate"], *(share["interval"] or [None, None])] for share in shares]),
            index=[share["name"] for share in shares],
            columns=["estimate", "lower", "upper"],
        )

    def __repr__(self) -> str:
        return f"<Estimate of {self.model}: log-likelihood {self.log_likelihood}, guarantee {self.guarantee}>"


class Fit(_Reported, Estimate):
    """The result of `fit`: an `Estimate` with its report."""

    def __init__(self, json: dict[str, Any], text: str, page: str | None) -> None:
        _Reported.__init__(self, json, text, page)
        Estimate.__init__(self, json)
        self.html = page
        """The report as a self-contained page, unless `html=False` was given."""


class Comparison(_Reported):
    """The result of `compare`."""

    def __init__(self, json: dict[str, Any], text: str) -> None:
        super().__init__(json, text, None)
        self.fits: list[Estimate] = [Estimate(fit) for fit in json["fits"]]
        """The fitted models, best first by AIC."""
        self.warnings: list[str] = json["warnings"]

    @property
    def table(self) -> pd.DataFrame:
        """A row for each of `fits`."""
        fields = ["model", "mean", "parameterCount", "logLikelihood", "aic", "bic", "guarantee"]
        return pd.DataFrame(self.json["fits"], columns=fields).rename(
            columns={"parameterCount": "parameter_count", "logLikelihood": "log_likelihood"}
        )

    @property
    def tests(self) -> pd.DataFrame:
        """A likelihood ratio test for each pair of models of which one holds the other."""
        fields = ["smaller", "larger", "smallerMean", "largerMean", "statistic", "df", "pValue"]
        return pd.DataFrame(self.json["tests"], columns=fields).rename(
            columns={"smallerMean": "smaller_mean", "largerMean": "larger_mean", "pValue": "p_value"}
        )


class Degree(_Reported):
    """The result of `degree`."""

    def __init__(self, json: dict[str, Any], text: str) -> None:
        super().__init__(json, text, None)
        self.degree: int = json["degree"]
        """The number of complex critical points that were found for generic data."""
        self.evidence: Literal["theorem", "trace-test", "heuristic"] = json["evidence"]
        """Why there are no others."""
        self.lower_bound: bool = json["lowerBound"]
        """Whether the search was stopped before its end."""
        self.certified: int | None = json["certified"]
        self.warnings: list[str] = json["warnings"]


@dataclass(frozen=True, eq=False)
class CriticalPoint:
    """One solution of the likelihood equations. If it is not real, `theta` is complex and the rest is None."""

    theta: Floats | npt.NDArray[np.complex128]
    sigma: Floats | None
    objective: float | None
    positive_definite: bool
    kind: Literal["global-maximum", "local-maximum", "saddle", "local-minimum", "degenerate"] | None


def _point(json: dict[str, Any]) -> CriticalPoint:
    real, imaginary = _array(json["theta"]), _optional_array(json["thetaImaginary"])
    return CriticalPoint(
        theta=real if imaginary is None else real + 1j * imaginary,
        sigma=_optional_array(json["sigma"]),
        objective=json["objective"],
        positive_definite=json["positiveDefinite"],
        kind=json["kind"],
    )


class CriticalPoints(_Reported):
    """The result of `critical_points`."""

    def __init__(self, json: dict[str, Any], text: str) -> None:
        super().__init__(json, text, None)
        self.points: list[CriticalPoint] = [_point(point) for point in json["points"]]
        """The points that were asked for, best first."""
        self.variables: list[str] = json["variables"]
        self.parameters: list[str] = json["parameters"]
        self.degree: int = json["degree"]
        self.found: int = json["found"]
        """The number of distinct complex solutions for this data."""
        self.complete: bool = json["complete"]
        """Whether every path of a finished search is accounted for."""
        self.guarantee: Guarantee = json["guarantee"]
        self.warnings: list[str] = json["warnings"]
