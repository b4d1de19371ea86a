models:
  - name: census_harmonised
    description: >
      The censuses on today's boundaries, with unknown ages prorated. One row a smallest counted area, date, sex,
      age group and union status.
    data_tests:
      - unique_key:
          arguments: {columns: [area_id, census_date, sex, age, union_status]}
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - name: sex
        description: female or male.
      - {name: age, description: '{{ doc("age") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: union_status, description: '{{ doc("union_status") }}'}
      - name: population
        description: People.
      - {name: is_area_shared, description: '{{ doc("is_area_shared") }}'}
      - name: is_sex_shared
        description: True if a count of both sexes was shared out to get this one.
      - name: is_age_shared
        description: True if a count for a wider age range was shared out to get this one.
      - name: is_prorated
        description: True if people of unknown age were added.
