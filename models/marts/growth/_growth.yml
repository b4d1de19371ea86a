models:
  - name: growth_parameters
    description: >
      The line ln K(t) = intercept + rate t, with K in persons and t = 1 in the series' first year. One row an area
      and parameter.
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - {name: model, description: '{{ doc("model") }}'}
      - name: parameter
        description: intercept, rate (per one a year) or sigma (the scatter of ln K around the line).
      - {name: mean, description: '{{ doc("mean") }}'}
      - {name: median, description: '{{ doc("median") }}'}
      - {name: lower_95, description: '{{ doc("lower_95") }}'}
      - {name: lower_80, description: '{{ doc("lower_80") }}'}
      - {name: upper_80, description: '{{ doc("upper_80") }}'}
      - {name: upper_95, description: '{{ doc("upper_95") }}'}
      - name: sd
        description: The posterior standard deviation.
      - name: hdi_lower_95
        description: The lower end of the shortest 95% interval.
      - name: hdi_upper_95
        description: The upper end of the shortest 95% interval.
      - name: first_year
        description: The series' first year, in which t is 1.
      - name: last_year
        description: The series' last year.
      - {name: is_converged, description: '{{ doc("is_converged") }}'}
      - {name: is_approximate, description: '{{ doc("is_approximate") }}'}

  - name: growth_projections
    description: >
      Total population, from the first year of its series. One row an area, year and model.
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - {name: model, description: '{{ doc("model") }}'}
      - {name: mean, description: '{{ doc("mean") }}'}
      - {name: median, description: '{{ doc("median") }}'}
      - {name: lower_95, description: '{{ doc("lower_95") }}'}
      - {name: lower_80, description: '{{ doc("lower_80") }}'}
      - {name: upper_80, description: '{{ doc("upper_80") }}'}
      - {name: upper_95, description: '{{ doc("upper_95") }}'}
      - {name: is_default_model, description: '{{ doc("is_default_model") }}'}
      - {name: is_projected, description: '{{ doc("is_projected") }}'}
      - name: is_borrowed
        description: True if the area has too short a series, and takes a share of its parent's projection.
      - {name: is_converged, description: '{{ doc("is_converged") }}'}
      - {name: is_approximate, description: '{{ doc("is_approximate") }}'}

  - name: population_by_age
    description: >
      A country's cohort-component projection. One row a country, year, sex and age group. Sexes and ages include
      their totals, so filter on both before summing.
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - name: age
        description: A five-year group, 100+ or all.
      - name: age_from
        description: The first age, as a number to sort by. Empty for all ages.
      - {name: mean, description: '{{ doc("mean") }}'}
      - {name: median, description: '{{ doc("median") }}'}
      - {name: lower_95, description: '{{ doc("lower_95") }}'}
      - {name: lower_80, description: '{{ doc("lower_80") }}'}
      - {name: upper_80, description: '{{ doc("upper_80") }}'}
      - {name: upper_95, description: '{{ doc("upper_95") }}'}
      - name: is_projected
        description: True after the base year.
      - {name: is_converged, description: '{{ doc("is_converged") }}'}
      - {name: is_approximate, description: '{{ doc("is_approximate") }}'}

  - name: population_draws
    description: >
      The balance behind population_by_age. One row a country, year and draw. Each population is the year before's,
      plus births and net migrants, less deaths.
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - name: draw
        description: The number of the draw. It is the same across years.
      - name: population
        description: People on 1 July.
      - name: births
        description: Births in the twelve months before. Empty in the base year.
      - name: deaths
        description: Deaths in those months.
      - name: net_migrants
        description: Arrivals less departures in those months.
