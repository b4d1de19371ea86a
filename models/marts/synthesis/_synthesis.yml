models:
  - name: synthesised_population
    config: {tags: [classical]}
    description: >
      Surveys moved to one date, and their sums. One row an area, basis, sex and age group.
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - name: common_date
        description: The date that the surveys were moved to.
      - {name: basis, description: '{{ doc("basis") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age, description: '{{ doc("age") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - name: population
        description: People.

  - name: synthesised_fertility
    config: {tags: [classical]}
    description: >
      The fertility of surveys and of their sums. One row an area, basis and age group.
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - {name: basis, description: '{{ doc("basis") }}'}
      - {name: age, description: '{{ doc("age") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - name: women
        description: Women at the common date.
      - name: births
        description: Their births in a year.
      - name: rate
        description: Births per woman a year.
      - name: cumulated_rate
        description: Births per woman by the end of the group, at these rates.
      - name: parity
        description: The mean number of children ever born. Empty where adjusted.
