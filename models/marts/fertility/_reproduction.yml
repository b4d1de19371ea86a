models:
  - name: reproduction
    config: {tags: [classical]}
    description: >
      Classical measures of fertility and growth. One row an area, year, basis, indicator and method.
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - {name: basis, description: '{{ doc("basis") }}'}
      - name: indicator
        description: >
          tfr, mean_age, births, crude_birth_rate, general_fertility_rate, standardised_birth_rate, crude_death_rate,
          natural_increase, gross_reproduction, net_reproduction, lotka_rate, stable_mean_age or stable_birth_rate.
      - name: method
        description: >
          direct, mean_age (IFORD's shortcut), rele, thompson, or reverse_survival with the years before the count
          that it covers.
      - name: value
        description: Rates are per one a year. Births are a year.

  - name: pf_ratios
    config: {tags: [classical]}
    description: >
      Brass's comparison of parities with current fertility. One row an area, year, basis, variant and age group.
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - {name: basis, description: '{{ doc("basis") }}'}
      - name: variant
        description: brass (IFORD's), brass_parity_entry, manual_x_at_survey or manual_x_at_birth.
      - {name: age, description: '{{ doc("age") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - name: rate
        description: The reported births per woman a year.
      - name: parity
        description: P, the mean number of children ever born.
      - name: implied_parity
        description: F, the parity that current rates imply.
      - name: pf_ratio
        description: P over F.
      - name: is_used
        description: True if the group sets the adjustment.
      - name: adjustment
        description: The mean of the ratios used.
      - name: adjusted_rate
        description: The rate by age at the birth, times the adjustment.
      - {name: warning, description: '{{ doc("warning") }}'}

  - name: stable_population
    config: {tags: [classical]}
    description: >
      The ages that women would come to have if fertility and mortality held. One row an area, year, basis and age
      group.
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - {name: basis, description: '{{ doc("basis") }}'}
      - {name: age, description: '{{ doc("age") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - name: share
        description: The group's share of all women.
