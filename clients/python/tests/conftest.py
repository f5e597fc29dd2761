"""The tests run the checkout's own lincov, unless LINCOV_HOME names another, with a cache of their own."""

import os
from collections.abc import Iterator
from pathlib import Path

import pandas as pd
import pytest

import lincov

ROOT = Path(__file__).parents[3]
EXAMPLES = ROOT / "examples" / "data"


@pytest.fixture(scope="session", autouse=True)
def installation(tmp_path_factory: pytest.TempPathFactory) -> Iterator[None]:
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("LINCOV_HOME", os.environ.get("LINCOV_HOME", str(ROOT)))
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
        yield
        lincov.shutdown()


@pytest.fixture
def dental() -> pd.DataFrame:
    return pd.read_csv(EXAMPLES / "dental.csv")


@pytest.fixture
def trial() -> pd.DataFrame:
    return pd.read_csv(EXAMPLES / "trial.csv")
