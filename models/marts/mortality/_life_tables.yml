models:
  - name: life_tables
    config: {tags: [classical]}
    description: >
      One row an area, sex, basis, period, source of deaths, method and age group.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: start_year, data_type: integer, description: '{{ doc("start_year") }}'}
      - {name: end_year, data_type: integer, description: '{{ doc("end_year") }}'}
      - {name: deaths_source, data_type: varchar, description: '{{ doc("deaths_source") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("life_table_method") }}'}
      - {name: age, data_type: varchar, description: '{{ doc("age") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - name: rate
        data_type: double
        description: Deaths per person a year.
      - {name: probability, data_type: double, description: '{{ doc("probability") }}'}
      - {name: survivors, data_type: double, description: '{{ doc("survivors") }}'}
      - {name: years_lived, data_type: double, description: '{{ doc("years_lived") }}'}
      - {name: life_expectancy, data_type: double, description: '{{ doc("life_expectancy") }}'}
      - {name: warning, data_type: varchar, description: '{{ doc("warning") }}'}

  - name: adult_mortality
    config: {tags: [classical]}
    description: >
      Summaries of adults' mortality. One row a life table and indicator.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: start_year, data_type: integer, description: '{{ doc("start_year") }}'}
      - {name: end_year, data_type: integer, description: '{{ doc("end_year") }}'}
      - {name: deaths_source, data_type: varchar, description: '{{ doc("deaths_source") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("life_table_method") }}'}
      - name: indicator
        data_type: varchar
        description: 45q15, 25q15 and 20q40 are probabilities of dying. e5 and e15 are years left.
      - name: value
        data_type: double
        description: The probability, or the years.
      - name: lower_95
        data_type: double
        description: The lower end of a 95% interval, where the rates were adjusted for completeness.
      - name: upper_95
        data_type: double
        description: The upper end of that interval.
      - {name: warning, data_type: varchar, description: '{{ doc("warning") }}'}

  - name: mortality_indicators
    config: {tags: [classical]}
    description: >
      Summaries of life tables that start at birth. One row a life table and indicator.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: start_year, data_type: integer, description: '{{ doc("start_year") }}'}
      - {name: end_year, data_type: integer, description: '{{ doc("end_year") }}'}
      - {name: deaths_source, data_type: varchar, description: '{{ doc("deaths_source") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("life_table_method") }}'}
      - name: indicator
        data_type: varchar
        description: 1q0, 5q0, e0, e0_iford (the open group lives to 75), median_age_at_death or coale_demeny_level.
      - name: value
        data_type: double
        description: The probability, the years or the level.
      - {name: warning, data_type: varchar, description: '{{ doc("warning") }}'}

  - name: model_life_tables
    config: {tags: [classical]}
    description: >
      Coale and Demeny's model life tables. One row a family, sex, level and age group.
    columns:
      - {name: family, data_type: varchar, description: '{{ doc("family") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - name: level
        data_type: integer
        description: From 1 to 25. Women's life expectancy at birth is 17.5 + 2.5 x the level.
      - {name: age, data_type: varchar, description: '{{ doc("age") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: probability, data_type: double, description: '{{ doc("probability") }}'}
      - {name: survivors, data_type: double, description: '{{ doc("survivors") }}'}
      - {name: years_lived, data_type: double, description: '{{ doc("years_lived") }}'}
      - {name: life_expectancy, data_type: double, description: '{{ doc("life_expectancy") }}'}

  - name: child_mortality
    config: {tags: [classical]}
    description: >
      Mortality of children from mothers' reports, by Trussell's method. One row an area, date, sex of child, family
      and age group of mothers.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: census_date, data_type: date, description: '{{ doc("census_date") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: family, data_type: varchar, description: '{{ doc("family") }}'}
      - name: is_default_family
        data_type: boolean
        description: True for the family that study.yml sets.
      - name: age
        data_type: varchar
        description: The mothers' age group.
      - name: child_age
        data_type: integer
        description: The exact age by which the children die.
      - name: multiplier
        data_type: double
        description: What the share of children dead is multiplied by.
      - name: probability
        data_type: double
        description: The probability of dying between birth and child_age.
      - name: years_before
        data_type: double
        description: How long before the census that probability held.
      - name: reference_year
        data_type: double
        description: When it held, in decimal years.
      - {name: warning, data_type: varchar, description: '{{ doc("warning") }}'}
