models:
  - name: published_areas
    description: >
      The current areas. One row an area.
    data_tests:
      - unique_key:
          arguments: {columns: [area_id]}
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - name: parent_id
        data_type: varchar
        description: The area that contains this one. Empty for a country.
      - name: country_id
        data_type: varchar
        description: The country that the area lies in.
      - name: m49
        data_type: integer
        description: The UN code of a country, if the study gives it.
      - name: level_name
        data_type: varchar
        description: What kind of area it is, such as a region or a division, if the study says.

  - name: outlines
    description: >
      Simplified outlines for maps, from the study's GeoJSON. One row an area.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - name: geojson
        data_type: varchar
        description: The geometry as GeoJSON text, in degrees of longitude and latitude.
