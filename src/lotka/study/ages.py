"""Ages as the tables of a study hold them: 15, 15-19 or 80+."""

import pandas as pd

OLDEST_AGE = 120


def parse_ages(text: pd.Series) -> tuple[pd.Series, pd.Series]:
    """The first and last age of each numeric group. NaN for anything else."""
    codes, labels = text.factorize(use_na_sentinel=False)
    parts = pd.Series(labels).str.extract(r"^([0-9]{1,3})(?:-([0-9]{1,3})|(\+))?\Z")
    first = parts[0].astype(float)
    last = parts[1].astype(float).fillna(first).mask(parts[2].notna(), OLDEST_AGE)
    is_valid = (first <= last) & (last <= OLDEST_AGE)
    first, last = (ends.where(is_valid).take(codes).set_axis(text.index) for ends in (first, last))
    return first, last
