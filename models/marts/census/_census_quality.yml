models:
  - name: age_quality
    config: {tags: [classical]}
    description: >
      Indices of how well ages were reported. One row an area, census, sex and indicator.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: census_date, data_type: date, description: '{{ doc("census_date") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - name: indicator
        data_type: varchar
        description: >
          whipple, myers, myers_pas, bachi, bachi_pas, age_ratio_score, sex_ratio_score or un_accuracy_index.
      - name: age_from
        data_type: integer
        description: The first age that the index uses.
      - name: age_to
        data_type: integer
        description: The last age that the index uses.
      - name: value
        data_type: double
        description: The index. Perfect ages give 1 for whipple and 0 for the others.
      - name: verdict
        data_type: varchar
        description: accurate, approximate, rough, very rough or not computed.
      - {name: warning, data_type: varchar, description: '{{ doc("warning") }}'}
      - {name: is_area_shared, data_type: boolean, description: '{{ doc("is_area_shared") }}'}

  - name: age_quality_by_age
    config: {tags: [classical]}
    description: >
      Ratios that show where ages or coverage go wrong. One row an area, date, sex, indicator and age group.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: census_date, data_type: date, description: '{{ doc("census_date") }}'}
      - name: next_census_date
        data_type: date
        description: The second census, for growth_rate and cohort_survival.
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - name: indicator
        data_type: varchar
        description: >
          age_ratio, sex_ratio and sex_ratio_of_deaths are per 100. growth_rate is per one a year. cohort_survival is
          the cohort of that age at the next census, over its count at this one.
      - {name: age, data_type: varchar, description: '{{ doc("age") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - name: value
        data_type: double
        description: The ratio or rate.
      - name: usual_from
        data_type: double
        description: The lowest usual value.
      - name: usual_to
        data_type: double
        description: The highest usual value.
      - name: verdict
        data_type: varchar
        description: usual, unusually low, unusually high or not computed.

  - name: single_ages
    config: {tags: [classical]}
    description: >
      Each census by single age. One row an area, census, sex and age, or the open group.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: census_date, data_type: date, description: '{{ doc("census_date") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age, data_type: varchar, description: '{{ doc("age") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - name: population
        data_type: double
        description: People as counted, or their group as split along Sprague's curve. It is never negative.
      - name: sprague
        data_type: double
        description: Sprague's own value, from five-year groups. It smooths heaping, and can be negative.
      - name: is_split
        data_type: boolean
        description: True if population was split from a wider group.
      - {name: is_area_shared, data_type: boolean, description: '{{ doc("is_area_shared") }}'}
      - {name: warning, data_type: varchar, description: '{{ doc("warning") }}'}
