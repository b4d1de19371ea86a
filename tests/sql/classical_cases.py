"""The outside answers in the reference data, as the tables of one study. Each case is a country."""

import pandas as pd

from tests.sql.harness import labelled

START = pd.Timestamp("1980-01-01")
SEXES = {"m": "male", "f": "female"}
LIFE_TABLES = ("austria1992_males", "pas_ltpopdth_males", "un1982_males", "mortpak1988_females")
CENSUS = ["area_id", "date", "sex", "age", "population"]


def read(data, name):
    return pd.read_csv(data / "classical" / f"{name}.csv")


def _counts(rows, prefix, is_open=True, **columns):
    rows = rows.assign(area_id=prefix + rows.case, **{"date": "2000", "sex": "male"} | columns)
    return labelled(rows, ["area_id", "date", "sex"], is_open)


def _death_distribution(data):
    cases = read(data, "death_distribution/input")
    cases["sex"] = cases.sex.map(SEXES)
    days = pd.to_timedelta((cases.t_years * 365.25).round(), "D")
    end, middle = ((START + span).dt.strftime("%F") for span in (days, days / 2))

    def table(date, **value):
        return _counts(cases, "ddm ", date=date, sex=cases.sex, **value)

    census = [table(f"{START:%F}", population=cases.pop1), table(end, population=cases.pop2)]
    deaths = table(middle, deaths=cases.deaths_per_year)
    return census, deaths, table(end, migrants=cases.net_migrants_per_year)


def _bangha(data):
    """His deaths are not published. These are derived from his adjusted rates and completeness."""
    rows = read(data, "cameroon_census/bangha_derived_input").query("rates_of != 'average'")
    people = rows.pop_1976.where(rows.rates_of == "1976", rows.pop_1987)
    rows = rows.assign(area_id="BANGHA", date=rows.rates_of + "-04-10", population=people)
    rows = labelled(rows, ["date", "sex"])
    return rows, rows.assign(deaths=rows.observed_rate_derived * rows.population)


def _mortality(data):
    tables = [read(data, f"life_table/{name}").assign(case=name) for name in LIFE_TABLES]
    rows = pd.concat([*tables, read(data, "life_table/hard_inputs")], ignore_index=True)
    rows = rows.assign(rate=rows.mx.fillna(rows.deaths / rows.exposure), year=2000)
    rows.loc[(rows.case == "pas_ltpopdth_males") & (rows.age == 0), "probability"] = 0.1
    rows = _counts(
        rows, "", sex=rows.case.str.contains("females").map({True: "female", False: "male"})
    )

    printed = read(data, "reed_merrell/iford_tables_17_18")
    labels = printed.age.astype(str) + "-" + (printed.age + printed.n - 1).astype(str)
    printed = printed.assign(area_id=printed.region, age=labels, rate=printed.m_per_1000 / 1000)
    rows = pd.concat([rows, printed.assign(year=2000)])
    return rows[["area_id", "year", "sex", "age", "rate", "probability", "ax"]]


def _fertility(data):
    iford = read(data, "brass_pf/iford_table_16").rename(columns={"region": "case"})
    stable = read(data, "stable_population/input").query("10 <= age <= 45")
    rows = pd.concat([read(data, "brass_pf/input"), iford, stable], ignore_index=True)
    rate = rows.asfr.fillna(rows.daughters_per_woman_year * 2.05)
    return _mothers(rows).assign(year=2000, rate=rate)[["area_id", "year", "age", "rate", "parity"]]


def _mothers(rows):
    return rows.assign(area_id=rows.case, age=rows.age.map(lambda age: f"{age}-{age + 4}"))


def tables(data):
    census, deaths, migrants = _death_distribution(data)
    bangha_people, bangha_deaths = _bangha(data)
    heaping = read(data, "age_heaping/input")
    ratios = read(data, "age_sex_ratios/input")
    children = read(data, "reverse_survival/children_to_births").assign(case="children")
    children = pd.concat([children, children.head(2).assign(age=[15, 50])])
    census += [
        bangha_people,
        _counts(heaping, "heaping ", is_open=False),
        _counts(read(data, "sprague_beers/input"), "sprague "),
        *(_counts(ratios, "ratios ", sex=s, population=ratios[f"{s}s"]) for s in SEXES.values()),
        _counts(children, "", sex="both", population=children.children),
    ]
    mothers = read(data, "child_mortality/input").rename(
        columns={"mother_age": "age", "child_sex": "sex", "born": "children_born"}
    )
    mothers = _mothers(mothers).assign(date=2000, children_dead=mothers.dead)
    return {
        "census": pd.concat(census)[CENSUS],
        "deaths": pd.concat([deaths, bangha_deaths])[[*CENSUS[:-1], "deaths"]],
        "net_migrants": migrants[[*CENSUS[:-1], "migrants"]],
        "mortality": _mortality(data),
        "fertility": _fertility(data),
        "child_survival": mothers[[*CENSUS[:-1], "women", "children_born", "children_dead"]],
    }


def un_censuses(data, every=1):
    """Real censuses. A country that has two versions of one census gets an area for each."""
    rows = read(data, "un_censuses/population_by_age_sex")
    rows = rows[rows.series_id.isin(rows.series_id.unique()[::every])]
    version = rows.groupby(["country", "reference_date"]).series_id.rank(method="dense")
    area = rows.country + version.map(lambda number: f" ({number:.0f})" * (number > 1))
    return rows.assign(area_id=area, date=rows.reference_date, age=rows.age_label)[CENSUS]
