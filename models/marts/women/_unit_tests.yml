unit_tests:
  - name: change_reproduces_the_papers_national_rate
    description: Nsashiyi et al. (2022) go from 2,260,665 to 6,124,480 married women in 30 years.
    model: women_change
    overrides:
      macros:
        estimate: round(list_avg(by_measure.draws), 1) as mean
    given:
      - input: ref('int_women_draws')
        format: sql
        rows: |
          select 'A' as area_id, 'married' as union_status, 'regression' as model, *
          from (values (2000, [2260665]), (2013, [1]), (2030, [6124480])) as given (year, draws)
      - &years_2000_to_2030
        input: ref('int_settings')
        rows: [{first_year: 2000, last_year: 2030}]
      - &one_area
        input: ref('int_areas')
        rows: [{area_id: A}]
      - &no_fits
        input: ref('int_fit_status')
        rows: []
      - &no_series
        input: ref('int_women_series')
        rows: []
    expect:
      rows:
        - {start_year: 2000, end_year: 2030, measure: linear, mean: 5.7}
        - {start_year: 2000, end_year: 2030, measure: exponential, mean: 3.3}

  - name: change_is_taken_within_each_draw
    description: Both draws grow by 150%, so the rate is certain although the counts are not.
    model: women_change
    overrides:
      macros:
        exponential_change: "0"
    given:
      - input: ref('int_women_draws')
        format: sql
        rows: |
          select 'A' as area_id, 'married' as union_status, 'regression' as model, *
          from (values (2000, [100, 800]), (2030, [250, 2000])) as given (year, draws)
      - *years_2000_to_2030
      - *one_area
      - *no_fits
      - *no_series
    expect:
      rows:
        - {measure: linear, lower_95: 5, median: 5, upper_95: 5}
        - {measure: exponential, lower_95: 0, median: 0, upper_95: 0}

  - name: estimates_are_the_quantiles_of_the_draws
    model: women
    given:
      - input: ref('int_women_draws')
        format: sql
        rows: |
          select
              'A' as area_id, 2020 as year, 'all' as union_status, 'regression' as model,
              generate_series(1000, 0, -1) as draws
      - input: ref('int_women_records')
        rows: []
      - input: ref('int_women_flags')
        rows: [{area_id: A, model: regression, union_status: all, first_census_year: 1976, last_census_year: 2005}]
      - *one_area
      - *no_fits
    expect:
      rows:
        - {mean: 500, median: 500, lower_95: 25, lower_80: 100, upper_80: 900, upper_95: 975, is_projected: true}
