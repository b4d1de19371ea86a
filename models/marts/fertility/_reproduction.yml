models:
  - name: reproduction
    config: {tags: [classical]}
    description: >
      Classical measures of fertility and growth. One row an area, year, basis, indicator and method.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - name: indicator
        data_type: varchar
        description: >
          tfr, mean_age, births, crude_birth_rate, general_fertility_rate, standardised_birth_rate, crude_death_rate,
          natural_increase, gross_reproduction, net_reproduction, lotka_rate, stable_mean_age or stable_birth_rate.
      - name: method
        data_type: varchar
        description: >
          direct, mean_age (IFORD's shortcut), rele, thompson, or reverse_survival with the years before the count
          that it covers.
      - name: value
        data_type: double
        description: Rates are per one a year. Births are a year.

  - name: pf_ratios
    config: {tags: [classical]}
    description: >
      Brass's comparison of parities with current fertility. One row an area, year, basis, variant and age group.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - name: variant
        data_type: varchar
        description: brass (IFORD's), brass_parity_entry, manual_x_at_survey or manual_x_at_birth.
      - {name: age, data_type: varchar, description: '{{ doc("age") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - name: rate
        data_type: double
        description: The reported births per woman a year.
      - name: parity
        data_type: double
        description: P, the mean number of children ever born.
      - name: implied_parity
        data_type: double
        description: F, the parity that current rates imply.
      - name: pf_ratio
        data_type: double
        description: P over F.
      - name: is_used
        data_type: boolean
        description: True if the group sets the adjustment.
      - name: adjustment
        data_type: double
        description: The mean of the ratios used.
      - name: adjusted_rate
        data_type: double
        description: The rate by age at the birth, times the adjustment.
      - {name: warning, data_type: varchar, description: '{{ doc("warning") }}'}

  - name: stable_population
    config: {tags: [classical]}
    description: >
      The ages that women would come to have if fertility and mortality held. One row an area, year, basis and age
      group.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: age, data_type: varchar, description: '{{ doc("age") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - name: share
        data_type: double
        description: The group's share of all women.
