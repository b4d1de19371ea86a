models:
  - name: net_migration
    description: >
      Moves within a country, from current and previous residence, on today's boundaries. One row a smallest
      counted area, date, sex, union status and age group.
    data_tests:
      - unique_key:
          arguments: {columns: [area_id, census_date, sex, union_status, age]}
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: census_date, data_type: date, description: '{{ doc("census_date") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: union_status, data_type: varchar, description: '{{ doc("union_status") }}'}
      - {name: age, data_type: varchar, description: '{{ doc("age") }}'}
      - name: arrivals
        data_type: double
        description: People who live here and lived in another area before.
      - name: departures
        data_type: double
        description: People who lived here before and live in another area now.
      - name: net_migrants
        data_type: double
        description: Arrivals less departures.
      - name: age_proportion
        data_type: double
        description: Net migrants over their sum for ages 15-49. Empty where that sum is zero, and at other ages.
      - name: bounded_proportion
        data_type: double
        description: Net migrants over the sum of their absolute values for ages 15-49, from -1 to 1.
      - {name: is_area_shared, data_type: boolean, description: '{{ doc("is_area_shared") }}'}

  - name: migration_proportions
    description: >
      Women's bounded net-migration proportions, smoothed and projected. One row a smallest counted area, year,
      union status and age group.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: union_status, data_type: varchar, description: '{{ doc("union_status") }}'}
      - {name: age, data_type: varchar, description: '{{ doc("age") }}'}
      - {name: mean, data_type: double, description: '{{ doc("mean") }}'}
      - {name: median, data_type: double, description: '{{ doc("median") }}'}
      - {name: lower_95, data_type: double, description: '{{ doc("lower_95") }}'}
      - {name: lower_80, data_type: double, description: '{{ doc("lower_80") }}'}
      - {name: upper_80, data_type: double, description: '{{ doc("upper_80") }}'}
      - {name: upper_95, data_type: double, description: '{{ doc("upper_95") }}'}
      - {name: is_converged, data_type: boolean, description: '{{ doc("is_converged") }}'}
      - {name: is_approximate, data_type: boolean, description: '{{ doc("is_approximate") }}'}
