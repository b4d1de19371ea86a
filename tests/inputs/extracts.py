"""A made-up IPUMS extract, for the tests and the benchmark."""

import numpy as np
import pandas as pd

# Each variable's width and implied decimals.
LAYOUT = {
    "COUNTRY": (3, 0),
    "YEAR": (4, 0),
    "SAMPLE": (9, 0),
    "SERIAL": (12, 0),
    "GEO2_ZZ": (9, 0),
    "PERNUM": (4, 0),
    "PERWT": (8, 2),
    "AGE": (3, 0),
    "SEX": (1, 0),
    "MARST": (1, 0),
    "MIG2_P_ZZ": (9, 0),
}
FIRST_AREA, ABROAD = 999_001_001, 999_097_097


def persons(count, districts, rng):
    area = FIRST_AREA + rng.integers(districts, size=count)
    elsewhere = np.where(
        rng.random(count) < 0.1, ABROAD, FIRST_AREA + (area + 1 - FIRST_AREA) % districts
    )
    age = np.minimum(rng.exponential(25, count), 85).astype(int)
    return pd.DataFrame(
        {
            "COUNTRY": 999,
            "YEAR": 2005,
            "SAMPLE": 999_200_501,
            "SERIAL": np.arange(count) // 5,
            "GEO2_ZZ": area,
            "PERNUM": np.arange(count) % 5 + 1,
            "PERWT": rng.integers(500, 1500, count) / 100,
            "AGE": np.where(rng.random(count) < 0.01, 999, age),
            "SEX": rng.choice([1, 2, 9], count, p=[0.49, 0.5, 0.01]),
            "MARST": np.where(
                age < 12, 0, rng.choice([1, 2, 4, 9], count, p=[0.3, 0.6, 0.08, 0.02])
            ),
            "MIG2_P_ZZ": np.where(rng.random(count) < 0.15, elsewhere, area),
        }
    )


def fixed_width(rows):
    digits = [
        (rows[name].to_numpy() * 10**decimals).round().astype(np.int64) // 10**place % 10
        for name, (width, decimals) in LAYOUT.items()
        for place in reversed(range(width))
    ]
    columns = [(each + ord("0")).astype(np.uint8) for each in digits]
    return np.column_stack([*columns, np.full(len(rows), ord("\n"), np.uint8)]).tobytes()


def codebook(districts):
    labels = {FIRST_AREA + number: f"District {number}" for number in range(districts)}
    categories = "".join(
        f"<catgry><catValu>{code}</catValu><labl>{label}</labl></catgry>"
        for code, label in (labels | {ABROAD: "Foreign country"}).items()
    )
    start, variables = 1, ""
    for name, (width, decimals) in LAYOUT.items():
        variables += (
            f'<var name="{name}" dcml="{decimals}"><location StartPos="{start}" width="{width}"/>'
        )
        variables += categories * name.endswith("_ZZ") + "</var>"
        start += width
    return f'<codeBook xmlns="ddi:codebook:2_5"><dataDscr>{variables}</dataDscr></codeBook>'


def areas(districts):
    rows = [f"D{number},district {number},ZZ," for number in range(districts)]
    return "\n".join(["area_id,name,parent_id,m49", "ZZ,Fictional,,999", *rows])
