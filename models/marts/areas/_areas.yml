models:
  - name: published_areas
    description: >
      The current areas. One row an area.
    data_tests:
      - unique_key:
          arguments: {columns: [area_id]}
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - name: parent_id
        description: The area that contains this one. Empty for a country.
      - name: country_id
        description: The country that the area lies in.
      - name: m49
        description: The UN code of a country, if the study gives it.
