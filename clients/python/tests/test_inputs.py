"""Frames, arrays and matrices reach lincov unchanged."""

from decimal import Decimal
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest

import lincov


def estimates(fit: lincov.Fit) -> dict[Any, float]:
    assert fit.coefficients is not None
    return fit.coefficients["estimate"].to_dict()


def test_names_and_digits_are_kept() -> None:
    names = ["2", " a", "a", 'x,"y"\n', "NA", "größe 😀", "$(date) ${sys:user.home}", "@pyproject.toml", "--reml"]
    sizes = np.pi * np.arange(1, len(names) + 1) / 7
    frame = pd.DataFrame([sizes, -sizes], columns=names)

    fit = lincov.fit(frame, "independent", columns=names[::-1])

    assert fit.variables == names[::-1]
    assert fit.theta == pytest.approx(sizes[::-1] ** 2, rel=1e-15, abs=0)


@pytest.mark.parametrize(
    "data",
    [
        pd.Series([4, None, 1, 7], dtype="Int64"),
        pd.Series([4, None, 1, 7], dtype="Float32"),
        pd.Series([4, pd.NA, 1.0, 7], dtype=object),
        pd.Series([Decimal(4), None, Decimal(1), Decimal(7)]),
        np.ma.masked_equal([4, -999, 1, 7], -999),
        np.array([[4], [np.nan], [1], [7]], dtype=np.float32),
        [4, None, 1, 7],
    ],
)
def test_every_form_of_a_missing_number_drops_its_row(data: Any) -> None:
    with pytest.warns(lincov.LincovWarning, match="missing"):
        fit = lincov.fit(data, "independent")

    assert fit.samples == 3
    assert fit.theta == pytest.approx([6])


def test_a_categorical_keeps_its_order_and_text_is_sorted() -> None:
    frame = pd.DataFrame({"g": ["NA", "NA", "Total", "Total", "007", "007"], "y": [1.5, 2.5, 10, 12, 20, 24]})
    ordered = frame.assign(g=pd.Categorical(frame["g"], ["Total", "unused", "NA", "007"]))

    by_order = estimates(lincov.fit(ordered, "independent", mean="g"))
    by_text = estimates(lincov.fit(frame, "independent", mean="g"))

    assert list(by_order) == ["(Intercept)", "gNA", "g007"]
    assert by_order == pytest.approx({"(Intercept)": 11, "gNA": -9, "g007": 11})
    assert by_text == pytest.approx({"(Intercept)": 22, "gNA": -20, "gTotal": -11})


def test_truth_values_are_a_factor() -> None:
    frame = pd.DataFrame({"treated": [True, True, False, False], "y": [5.0, 7, 1, 3]})

    fit = lincov.fit(frame, "independent", mean="-1 + treated")

    assert estimates(fit) == pytest.approx({"treatedFalse": 2, "treatedTrue": 6})


@pytest.mark.parametrize(
    "visits",
    [
        pd.CategoricalIndex(["start", "early", "late", "end"], ["start", "early", "late", "end"]),
        pd.date_range("2024-12-30", periods=4),
        pd.to_timedelta([8, 9, 10, 11], unit="D"),
        pd.Index([-0.5, 0.0, 0.5, 1.0]),
    ],
)
def test_a_shuffled_long_table_gives_the_fit_of_the_wide_one(dental: pd.DataFrame, visits: "pd.Index[Any]") -> None:
    # As floats these ids would all be equal.
    ids = 2**62 + np.arange(len(dental))
    long = pd.DataFrame(
        {"id": np.tile(ids, 4), "visit": visits.repeat(len(dental)), "y": dental.to_numpy().T.ravel()}
    ).sample(frac=1, random_state=1)

    fit = lincov.fit(long, "toeplitz", long=["id", "visit", "y"])
    backwards = lincov.fit(long, "independent", long=["id", "visit", "y"], columns=visits[::-1])

    assert fit.theta == pytest.approx(lincov.fit(dental, "toeplitz").theta, rel=1e-9)
    assert backwards.theta == pytest.approx(dental.var(ddof=0).to_numpy()[::-1])


def test_matrices_and_trees_are_matched_by_their_labels() -> None:
    draw = pd.Series([1.0, 2, 6], index=["a b", "N", "M"], name="y")
    names = ["M", "N", "a b"]
    known = pd.DataFrame([[9.0, 1, 0], [1, 4, 0], [0, 0, 1]], index=names, columns=names)
    scale = draw[names].to_numpy() @ np.linalg.solve(known, draw[names].to_numpy()) / 3

    by_matrix = lincov.fit(draw, "components:@K", inputs={"K": known.iloc[::-1]}, transpose=True, zero_mean=True)
    by_tree = lincov.fit(
        draw, "components:tree=@T", inputs={"T": "((M:8,N:3):1,'a b':1);"}, transpose=True, zero_mean=True
    )

    assert by_matrix.theta == pytest.approx([scale])
    assert by_tree.theta == pytest.approx([scale])


def test_a_list_of_matrices_is_a_basis(dental: pd.DataFrame) -> None:
    covariance = dental.cov(ddof=0).to_numpy()
    variance, common = np.trace(covariance) / 4, (covariance.sum() - np.trace(covariance)) / 12

    fit = lincov.fit(dental, "basis:@B", inputs={"B": [np.eye(4), np.ones((4, 4))]})

    assert fit.theta == pytest.approx([variance - common, common])


def test_file_names_follow_the_working_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    for variance in (2, 5):
        folder = tmp_path / f"größe {variance}"
        folder.mkdir()
        (folder / "s.txt").write_text(f"{variance} 1\n1 {variance}\n")
        (folder / "model.txt").write_text("a,b\nb,a\n")
        monkeypatch.chdir(folder)

        assert lincov.fit(cov="s.txt", model="pattern:@model.txt").theta == pytest.approx([variance, 1])


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"data": np.ones((2, 2, 2))}, "one or two dimensions"),
        ({"data": np.array([[1j, 2], [3, 4]])}, "real numbers"),
        ({"data": [[1, 2], [3]]}, "rectangular"),
        ({"data": {"a": [1, 2]}}, "pandas frame"),
        ({"data": pd.DataFrame({"a": []})}, "no rows"),
        ({"data": pd.DataFrame([[1.5, 2], [3, 4.5]], columns=["a", "a"])}, "'a' appears twice"),
        ({"data": pd.DataFrame({("a", "b"): [1.5, 2]})}, "several levels"),
        ({"data": np.array([1.5, np.inf, 2])}, "Infinity in row 2"),
        ({"data": [1.5, 2], "columns": []}, "`columns` is empty"),
        ({"data": [1.5, 2], "inputs": {"data": "x"}}, "is taken"),
        ({"data": "no such file.csv"}, "no such file.csv"),
        ({"cov": [[1, np.nan], [np.nan, 1]]}, "missing or infinite"),
        ({"cov": [[2, 0], [1, 2]]}, "not symmetric"),
        ({"cov": np.ones((2, 3))}, "not square"),
        ({"cov": pd.DataFrame(np.eye(2), index=["a", "c"], columns=["a", "b"])}, "same labels"),
        ({"cov": np.eye(2), "inputs": {"B": [pd.DataFrame(np.eye(2))]}}, "labels would be lost"),
    ],
)
@pytest.mark.filterwarnings("ignore:.*ragged")
def test_bad_input_names_its_cause(keywords: dict[str, Any], message: str) -> None:
    with pytest.raises(lincov.InvalidInputError, match=message):
        lincov.fit(model="independent", **keywords)


@pytest.mark.parametrize("index", [[0, 1, 2], [7, 2, 3]])
def test_a_column_of_names_goes_before_row_numbers(index: list[int]) -> None:
    draw = pd.DataFrame({"y": [1.0, 2.0, 6.0], "species": ["a", "b", "c"]}, index=index)

    fit = lincov.fit(draw, "components:tree=@T", inputs={"T": "(c:9,a:1,b:4);"}, transpose=True, zero_mean=True)

    assert fit.variables == ["a", "b", "c"]
    assert fit.theta == pytest.approx([(1 + 4 / 4 + 36 / 9) / 3])


def test_durations_are_times(dental: pd.DataFrame) -> None:
    by_days = dental.set_axis(pd.to_timedelta([8, 10, 12, 14], unit="D"), axis=1)

    assert lincov.fit(by_days, "growth").theta == pytest.approx(lincov.fit(dental, "growth").theta)
