"""The fertility model's regional TFRs less those published for Cameroon's 2011 survey.

python -m benchmarks.cameroon_fertility REFERENCE_DATA_FOLDER
"""

import sys
from pathlib import Path

import pandas as pd

from tests.models.cameroon_births import (
    errors_over_the_window,
    published_window,
    read_births,
    tfr_errors,
)

if __name__ == "__main__":
    births = read_births(Path(sys.argv[1]))
    pooled = tfr_errors(births)
    errors = pd.DataFrame(
        {
            "2011 survey, its last 3 years": tfr_errors(published_window(births).assign(year=2011))[
                2011
            ],
            "all surveys, same 3 years": errors_over_the_window(pooled, births),
            "all surveys, year 2011": pooled[2011],
        }
    )
    errors.loc["largest"] = errors.abs().max()
    print(errors.round(2).to_string())
