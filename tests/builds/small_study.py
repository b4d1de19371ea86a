"""Small countries that each lack something, with names that could be taken for code."""

import json

from tests.sql.harness import write_cases
from tests.support import FIVE_YEAR_GROUPS

ODD_NAMES = {
    "once.A": "<script>alert(1)</script>",
    "once.B": "=1+1",
    "survey.A": "{{ 7 }} O'Brien </script><img src=x onerror=alert(2)>",
}
SHARES = dict(zip(FIVE_YEAR_GROUPS, (0.2, 0.55, 0.75, 0.8, 0.85, 0.8, 0.75), strict=True))


def census(year, status="", factor=lambda age: 1):
    return "".join(
        f" $.{area},{year},female,{age},"
        f"{round(size * 0.85**group * 1.02 ** (year - 2000) * factor(age))},{status}"
        for area, size in (("A", 50_000), ("B", 20_000))
        for group, age in enumerate(FIVE_YEAR_GROUPS)
    )


AREAS = "$.A $.B"
CASES = {
    "once": {"areas": AREAS, "census": census(2000)},
    "married": {"areas": AREAS, "census": census(1990, "married") + census(2000, "married")},
    "survey": {
        "areas": AREAS,
        "census": census(1990) + census(2000),
        "union_shares": " ".join(f"$.A,2005,{age},{share}" for age, share in SHARES.items()),
    },
    "asked_once": {
        "areas": AREAS,
        "census": census(1990) + census(2000) + census(2000, "married", SHARES.get),
    },
    "impossible": {"census": "$,2000,female,15-49,1000 $,2003,female,15-49,5000,married"},
}


def square(area, west):
    ring = [[west, 0], [west + 1, 0], [west + 1, 1], [west, 1], [west, 0]]
    geometry = {"type": "Polygon", "coordinates": [ring]}
    return {"type": "Feature", "properties": {"area_id": area}, "geometry": geometry}


def write_small_study(folder):
    write_cases(folder, CASES, study="first_year: 2000\nlast_year: 2010\ndraws: 400\nlanguage: fr")
    areas = (folder / "areas.csv").read_text()
    for area, name in ODD_NAMES.items():
        areas = areas.replace(f"{area},{area}", f"{area},{name}")
    (folder / "areas.csv").write_text(areas)
    features = [square("once.A", 0), square("once.B", 1)]
    (folder / "map.geojson").write_text(json.dumps({"features": features}))
    (folder / "SOURCES.md").write_text("**Ours** <script>alert(3)</script> ![x](x.png)")
    return folder
