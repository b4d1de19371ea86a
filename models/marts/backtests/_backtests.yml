models:
  - name: backtests
    description: >
      How well each model predicted data that it had not seen, if the build had --backtest. One row a topic, model and
      metric, for real areas and for simulated ones.
    columns:
      - name: topic
        description: What was predicted, such as women, married_women_by_age, growth, population or modern_use_married.
      - name: model
        description: A model, or a simple method to compare it with.
      - name: metric
        description: mae, bias, rmse, crps, coverage_80 or coverage_95. Modern use also has me, which is minus the bias.
      - name: value
        description: The score. Errors are those of the median, and a positive bias is an overshoot.
      - name: unit
        description: points for the errors of a proportion. Otherwise percent, of the held-out value or of the cases.
      - name: n
        description: How many held-out values were scored.
      - name: is_simulated
        description: True for the scores of fictional areas.
      - {name: is_converged, description: '{{ doc("is_converged") }}'}

  - name: backtest_predictions
    description: >
      What lies behind backtests. One row a topic, model and held-out value. Simple methods have no intervals.
    columns:
      - name: topic
        description: What was predicted, such as women, married_women_by_age, growth, population or modern_use_married.
      - name: model
        description: A model, or a simple method to compare it with.
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, description: '{{ doc("is_simulated") }}'}
      - name: count_areas
        description: How many areas are summed, because a census did not tell them apart. The row names the first.
      - {name: year, description: '{{ doc("year") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age, description: '{{ doc("age") }}'}
      - name: held_out
        description: The value that the fit did not see.
      - {name: mean, description: '{{ doc("mean") }}'}
      - {name: median, description: '{{ doc("median") }}'}
      - {name: lower_95, description: '{{ doc("lower_95") }}'}
      - {name: lower_80, description: '{{ doc("lower_80") }}'}
      - {name: upper_80, description: '{{ doc("upper_80") }}'}
      - {name: upper_95, description: '{{ doc("upper_95") }}'}
      - name: crps
        description: The continuous ranked probability score, in the unit of the held-out value.
      - name: is_borrowed
        description: True if the held-out count lacked ages or sexes, and borrowed them.
      - {name: is_converged, description: '{{ doc("is_converged") }}'}
