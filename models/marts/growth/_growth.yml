models:
  - name: growth_parameters
    description: >
      The line ln K(t) = intercept + rate t, with K in persons and t = 1 in the series' first year. One row an area
      and parameter.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: model, data_type: varchar, description: '{{ doc("model") }}'}
      - name: parameter
        data_type: varchar
        description: intercept, rate (per one a year) or sigma (the scatter of ln K around the line).
      - {name: mean, data_type: double, description: '{{ doc("mean") }}'}
      - {name: median, data_type: double, description: '{{ doc("median") }}'}
      - {name: lower_95, data_type: double, description: '{{ doc("lower_95") }}'}
      - {name: lower_80, data_type: double, description: '{{ doc("lower_80") }}'}
      - {name: upper_80, data_type: double, description: '{{ doc("upper_80") }}'}
      - {name: upper_95, data_type: double, description: '{{ doc("upper_95") }}'}
      - name: sd
        data_type: double
        description: The posterior standard deviation.
      - name: hdi_lower_95
        data_type: double
        description: The lower end of the shortest 95% interval.
      - name: hdi_upper_95
        data_type: double
        description: The upper end of the shortest 95% interval.
      - name: first_year
        data_type: integer
        description: The series' first year, in which t is 1.
      - name: last_year
        data_type: integer
        description: The series' last year.
      - {name: is_converged, data_type: boolean, description: '{{ doc("is_converged") }}'}
      - {name: is_approximate, data_type: boolean, description: '{{ doc("is_approximate") }}'}

  - name: growth_projections
    description: >
      Total population, from the first year of its series. One row an area, year and model.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: model, data_type: varchar, description: '{{ doc("model") }}'}
      - {name: mean, data_type: double, description: '{{ doc("mean") }}'}
      - {name: median, data_type: double, description: '{{ doc("median") }}'}
      - {name: lower_95, data_type: double, description: '{{ doc("lower_95") }}'}
      - {name: lower_80, data_type: double, description: '{{ doc("lower_80") }}'}
      - {name: upper_80, data_type: double, description: '{{ doc("upper_80") }}'}
      - {name: upper_95, data_type: double, description: '{{ doc("upper_95") }}'}
      - {name: is_default_model, data_type: boolean, description: '{{ doc("is_default_model") }}'}
      - {name: is_projected, data_type: boolean, description: '{{ doc("is_projected") }}'}
      - name: is_borrowed
        data_type: boolean
        description: True if the area has too short a series, and takes a share of its parent's projection.
      - {name: is_converged, data_type: boolean, description: '{{ doc("is_converged") }}'}
      - {name: is_approximate, data_type: boolean, description: '{{ doc("is_approximate") }}'}

  - name: population_by_age
    description: >
      A country's cohort-component projection. One row a country, year, sex and age group. Sexes and ages include
      their totals, so filter on both before summing.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - name: age
        data_type: varchar
        description: A five-year group, 100+ or all.
      - name: age_from
        data_type: integer
        description: The first age, as a number to sort by. Empty for all ages.
      - {name: mean, data_type: double, description: '{{ doc("mean") }}'}
      - {name: median, data_type: double, description: '{{ doc("median") }}'}
      - {name: lower_95, data_type: double, description: '{{ doc("lower_95") }}'}
      - {name: lower_80, data_type: double, description: '{{ doc("lower_80") }}'}
      - {name: upper_80, data_type: double, description: '{{ doc("upper_80") }}'}
      - {name: upper_95, data_type: double, description: '{{ doc("upper_95") }}'}
      - name: is_projected
        data_type: boolean
        description: True after the base year.
      - {name: is_converged, data_type: boolean, description: '{{ doc("is_converged") }}'}
      - {name: is_approximate, data_type: boolean, description: '{{ doc("is_approximate") }}'}

  - name: population_draws
    description: >
      The balance behind population_by_age. One row a country, year and draw. Each population is the year before's,
      plus births and net migrants, less deaths.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - name: draw
        data_type: integer
        description: The number of the draw. It is the same across years.
      - name: population
        data_type: double
        description: People on 1 July.
      - name: births
        data_type: double
        description: Births in the twelve months before. Empty in the base year.
      - name: deaths
        data_type: double
        description: Deaths in those months.
      - name: net_migrants
        data_type: double
        description: Arrivals less departures in those months.

  - name: growth_data
    description: >
      The totals that the models of growth were fitted to. One row an area and year.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - name: population
        data_type: double
        description: People, as the study gives them.
