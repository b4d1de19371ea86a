models:
  - name: survival
    description: >
      Survival from one birthday to the next. One row an area, year, sex and single age.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age, data_type: varchar, description: '{{ doc("age") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - name: survival
        data_type: double
        description: The probability of living one more year.
      - name: is_interpolated
        data_type: boolean
        description: True unless the study gives this very age and year.
