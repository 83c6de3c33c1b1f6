"""Handing results to pandas, which is optional."""

from collections.abc import Mapping, Sequence
from typing import Any


def data_frame(records: Sequence[Mapping[str, Any]], columns: Sequence[str]) -> Any:
    """A DataFrame with some columns of the records."""
    try:
        import pandas
    except ModuleNotFoundError:
        raise ModuleNotFoundError(
            "to_pandas() needs pandas, which is not installed. to_csv() and records() do not.",
            name="pandas",
        ) from None
    return pandas.DataFrame(records, columns=columns)
