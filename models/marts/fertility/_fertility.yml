models:
  - name: fertility_rates
    description: >
      Births per woman a year, smoothed and projected. One row an area, year, age group and model.
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - {name: age, description: '{{ doc("age") }}'}
      - {name: model, description: '{{ doc("model") }}'}
      - {name: mean, description: '{{ doc("mean") }}'}
      - {name: median, description: '{{ doc("median") }}'}
      - {name: lower_95, description: '{{ doc("lower_95") }}'}
      - {name: lower_80, description: '{{ doc("lower_80") }}'}
      - {name: upper_80, description: '{{ doc("upper_80") }}'}
      - {name: upper_95, description: '{{ doc("upper_95") }}'}
      - {name: is_projected, description: '{{ doc("is_projected") }}'}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}
      - {name: is_approximate, description: '{{ doc("is_approximate") }}'}

  - name: fertility_indicators
    description: >
      Summaries of fertility. One row an area, year, model and indicator.
    columns:
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - {name: model, description: '{{ doc("model") }}'}
      - name: indicator
        description: tfr is total fertility, in births per woman.
      - {name: mean, description: '{{ doc("mean") }}'}
      - {name: median, description: '{{ doc("median") }}'}
      - {name: lower_95, description: '{{ doc("lower_95") }}'}
      - {name: lower_80, description: '{{ doc("lower_80") }}'}
      - {name: upper_80, description: '{{ doc("upper_80") }}'}
      - {name: upper_95, description: '{{ doc("upper_95") }}'}
      - {name: is_projected, description: '{{ doc("is_projected") }}'}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}
      - {name: is_approximate, description: '{{ doc("is_approximate") }}'}
