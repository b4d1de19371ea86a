"""Studies made from the reference data, for the tests and the benchmarks."""

import pandas as pd

WASHINGTON = "53"


def _write(folder, settings, **tables):
    folder.mkdir(parents=True)
    (folder / "study.yml").write_text(settings, encoding="utf-8")
    for name, table in tables.items():
        table.to_csv(folder / f"{name}.csv", index=False)
    return folder


def washington(data, folder, years=(1990, 2000, 2010, 2020), settings=""):
    """Women by county and single age in the census years, with the state as control totals."""
    path = data / "population" / "other_countries" / "washington_county_popF_1990_2023.csv"
    wide = pd.read_csv(path, dtype={"reg_code": str, "age": str}).rename(
        columns={"reg_code": "area_id"}
    )
    rows = wide.melt(["area_id", "age"], list(map(str, years)), "year", "population")
    rows = rows.assign(sex="female", age=rows.age.replace("100", "100+"))
    areas = wide[["area_id", "name"]].drop_duplicates()
    return _write(
        folder,
        f"first_year: {years[-1]}\nlast_year: {years[-1]}\n{settings}",
        areas=areas.assign(
            parent_id=areas.area_id.map(lambda a: "" if a == WASHINGTON else WASHINGTON)
        ),
        census=rows[rows.area_id != WASHINGTON].rename(columns={"year": "date"}),
        national_population=rows[rows.area_id == WASHINGTON],
    )


def world_bank(data):
    """The countries with a population for every year from 1961 to 2020."""
    series = pd.read_csv(
        data / "population" / "worldbank" / "population_vintage_to2020.csv"
    ).dropna()
    series = series[series.year >= 1961].rename(columns={"country": "area_id"})
    return series[series.groupby("area_id").year.transform("size") == 60]


def world(data, folder):
    series = world_bank(data)
    names = series.area_id.unique()
    areas = pd.DataFrame({"area_id": names, "name": names, "parent_id": ""})
    return _write(folder, "projection: {last_year: 2020}", areas=areas, population_series=series)


def un_married_women(data, country):
    table = pd.read_csv(data / "population" / "un_married" / "women_15_49_by_union_2024rev.csv")
    row = table[(table.Country == country) & (table["In union"] == 1)].filter(like="MW_").iloc[0]
    return row.rename(lambda column: int(column[-4:]))


def un_projection(data, country, variant="Med"):
    table = pd.read_csv(data / "population" / "wpp2024" / f"popproj{variant}.csv")
    return 1000 * table[table.country == country].iloc[0, 2:].rename(int)
