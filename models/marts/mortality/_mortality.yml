models:
  - name: survival
    description: >
      Survival from one birthday to the next. One row an area, year, sex and single age.
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age, description: '{{ doc("age") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - name: survival
        description: The probability of living one more year.
      - name: is_interpolated
        description: True unless the study gives this very age and year.
