models:
  - name: life_tables
    config: {tags: [classical]}
    description: >
      One row an area, sex, basis, period, source of deaths, method and age group.
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: basis, description: '{{ doc("basis") }}'}
      - {name: start_year, description: '{{ doc("start_year") }}'}
      - {name: end_year, description: '{{ doc("end_year") }}'}
      - {name: deaths_source, description: '{{ doc("deaths_source") }}'}
      - {name: method, description: '{{ doc("life_table_method") }}'}
      - {name: age, description: '{{ doc("age") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - name: rate
        description: Deaths per person a year.
      - {name: probability, description: '{{ doc("probability") }}'}
      - {name: survivors, description: '{{ doc("survivors") }}'}
      - {name: years_lived, description: '{{ doc("years_lived") }}'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}
      - {name: warning, description: '{{ doc("warning") }}'}

  - name: adult_mortality
    config: {tags: [classical]}
    description: >
      Summaries of adults' mortality. One row a life table and indicator.
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: basis, description: '{{ doc("basis") }}'}
      - {name: start_year, description: '{{ doc("start_year") }}'}
      - {name: end_year, description: '{{ doc("end_year") }}'}
      - {name: deaths_source, description: '{{ doc("deaths_source") }}'}
      - {name: method, description: '{{ doc("life_table_method") }}'}
      - name: indicator
        description: 45q15, 25q15 and 20q40 are probabilities of dying. e5 and e15 are years left.
      - name: value
        description: The probability, or the years.
      - name: lower_95
        description: The lower end of a 95% interval, where the rates were adjusted for completeness.
      - name: upper_95
        description: The upper end of that interval.
      - {name: warning, description: '{{ doc("warning") }}'}

  - name: mortality_indicators
    config: {tags: [classical]}
    description: >
      Summaries of life tables that start at birth. One row a life table and indicator.
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: basis, description: '{{ doc("basis") }}'}
      - {name: start_year, description: '{{ doc("start_year") }}'}
      - {name: end_year, description: '{{ doc("end_year") }}'}
      - {name: deaths_source, description: '{{ doc("deaths_source") }}'}
      - {name: method, description: '{{ doc("life_table_method") }}'}
      - name: indicator
        description: 1q0, 5q0, e0, e0_iford (the open group lives to 75), median_age_at_death or coale_demeny_level.
      - name: value
        description: The probability, the years or the level.
      - {name: warning, description: '{{ doc("warning") }}'}

  - name: model_life_tables
    config: {tags: [classical]}
    description: >
      Coale and Demeny's model life tables. One row a family, sex, level and age group.
    columns:
      - {name: family, description: '{{ doc("family") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - name: level
        description: From 1 to 25. Women's life expectancy at birth is 17.5 + 2.5 x the level.
      - {name: age, description: '{{ doc("age") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: probability, description: '{{ doc("probability") }}'}
      - {name: survivors, description: '{{ doc("survivors") }}'}
      - {name: years_lived, description: '{{ doc("years_lived") }}'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}

  - name: child_mortality
    config: {tags: [classical]}
    description: >
      Mortality of children from mothers' reports, by Trussell's method. One row an area, date, sex of child, family
      and age group of mothers.
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: family, description: '{{ doc("family") }}'}
      - name: is_default_family
        description: True for the family that study.yml sets.
      - name: age
        description: The mothers' age group.
      - name: child_age
        description: The exact age by which the children die.
      - name: multiplier
        description: What the share of children dead is multiplied by.
      - name: probability
        description: The probability of dying between birth and child_age.
      - name: years_before
        description: How long before the census that probability held.
      - name: reference_year
        description: When it held, in decimal years.
      - {name: warning, description: '{{ doc("warning") }}'}
