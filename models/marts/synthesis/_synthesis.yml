models:
  - name: synthesised_population
    config: {tags: [classical]}
    description: >
      Surveys moved to one date, and their sums. One row an area, basis, sex and age group.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - name: common_date
        data_type: date
        description: The date that the surveys were moved to.
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age, data_type: varchar, description: '{{ doc("age") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - name: population
        data_type: double
        description: People.

  - name: synthesised_fertility
    config: {tags: [classical]}
    description: >
      The fertility of surveys and of their sums. One row an area, basis and age group.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: age, data_type: varchar, description: '{{ doc("age") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - name: women
        data_type: double
        description: Women at the common date.
      - name: births
        data_type: double
        description: Their births in a year.
      - name: rate
        data_type: double
        description: Births per woman a year.
      - name: cumulated_rate
        data_type: double
        description: Births per woman by the end of the group, at these rates.
      - name: parity
        data_type: double
        description: The mean number of children ever born. Empty where adjusted.
