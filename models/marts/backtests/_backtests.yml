models:
  - name: backtests
    description: >
      How well each model predicted data that it had not seen, if the build had --backtest. One row a topic, model and
      metric, for real areas and for simulated ones.
    columns:
      - name: topic
        data_type: varchar
        description: What was predicted, such as women, married_women_by_age, growth, population or modern_use_married.
      - name: model
        data_type: varchar
        description: A model, or a simple method to compare it with.
      - name: metric
        data_type: varchar
        description: mae, bias, rmse, crps, coverage_80 or coverage_95. Modern use also has me, which is minus the bias.
      - name: value
        data_type: double
        description: The score. Errors are those of the median, and a positive bias is an overshoot.
      - name: unit
        data_type: varchar
        description: points for the errors of a proportion. Otherwise percent, of the held-out value or of the cases.
      - name: n
        data_type: integer
        description: How many held-out values were scored.
      - name: is_simulated
        data_type: boolean
        description: True for the scores of fictional areas.
      - {name: is_converged, data_type: boolean, description: '{{ doc("is_converged") }}'}

  - name: backtest_predictions
    description: >
      What lies behind backtests. One row a topic, model and held-out value. Simple methods have no intervals.
    columns:
      - name: topic
        data_type: varchar
        description: What was predicted, such as women, married_women_by_age, growth, population or modern_use_married.
      - name: model
        data_type: varchar
        description: A model, or a simple method to compare it with.
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - name: count_areas
        data_type: integer
        description: How many areas are summed, because a census did not tell them apart. The row names the first.
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age, data_type: varchar, description: '{{ doc("age") }}'}
      - name: held_out
        data_type: double
        description: The value that the fit did not see.
      - {name: mean, data_type: double, description: '{{ doc("mean") }}'}
      - {name: median, data_type: double, description: '{{ doc("median") }}'}
      - {name: lower_95, data_type: double, description: '{{ doc("lower_95") }}'}
      - {name: lower_80, data_type: double, description: '{{ doc("lower_80") }}'}
      - {name: upper_80, data_type: double, description: '{{ doc("upper_80") }}'}
      - {name: upper_95, data_type: double, description: '{{ doc("upper_95") }}'}
      - name: crps
        data_type: double
        description: The continuous ranked probability score, in the unit of the held-out value.
      - name: is_borrowed
        data_type: boolean
        description: True if the held-out count lacked ages or sexes, and borrowed them.
      - {name: is_converged, data_type: boolean, description: '{{ doc("is_converged") }}'}
