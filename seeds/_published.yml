# Other people's results, for comparison.
seeds:
  - name: nsashiyi_2022_table_1
    description: >
      Married women aged 15-49 by region of Cameroon. Rows with a start_year are linear rates of change to `year`,
      in percent a year.
    config:
      column_types:
        {area_id: varchar, region: varchar, start_year: integer, year: integer, median: double, lower_95: double,
         upper_95: double}
      meta:
        source: Nsashiyi, Rahman, Ndam and Hashizume (2022), Table 1, doi:10.1038/s41598-022-23089-w
        licence: CC BY 4.0

  - name: cameroon_dhs_tfr
    description: Total fertility in the three years before each Demographic and Health Survey of Cameroon.
    config:
      column_types: {survey: integer, area: varchar, tfr: double}
      meta: {source: "DHS reports, as republished", licence: "Published figures, cited"}

  - name: mooney_2025_table_2
    description: Errors in points, and coverage in percent, when each country's latest survey of modern use is held out.
    config:
      column_types: {union_status: varchar, model: varchar, n: integer, coverage_95: double, me: double, mae: double, rmse: double}
      meta: {source: "Mooney et al. (2025), Table 2", licence: "Published figures, cited"}

  - name: saudi_growth_table_1
    description: The posterior of the exponential line, with population in millions.
    config:
      column_types:
        {area_id: varchar, first_year: integer, last_year: integer, parameter: varchar, mean: double, sd: double,
         hdi_lower: double, hdi_upper: double}
      meta:
        source: Bayesian Probabilistic Projection of Population Census in the Kingdom of Saudi Arabia, Table 1
        licence: Published figures, cited

  - name: saudi_growth_tables_2_3
    description: Projections and their limits, in millions. `counted` is what Table 3 gives as the 2019 census.
    config:
      column_types:
        {table_number: integer, country_id: varchar, area_id: varchar, name: varchar, year: integer,
         statistic: varchar, millions: double, counted: double}
      meta:
        source: Bayesian Probabilistic Projection of Population Census in the Kingdom of Saudi Arabia, Tables 2 and 3
        licence: Published figures, cited
