models:
  - name: women
    description: >
      Women aged 15-49. One row an area, year, age range, union status and model. Age ranges, union statuses and
      area levels each include their totals, so filter on all three before summing.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: age, data_type: varchar, description: '{{ doc("age") }}'}
      - name: age_width
        data_type: integer
        description: The years of age that the row spans, which is 1, 5 or 35.
      - {name: union_status, data_type: varchar, description: '{{ doc("union_status") }}'}
      - {name: model, data_type: varchar, description: '{{ doc("model") }}'}
      - {name: mean, data_type: double, description: '{{ doc("mean") }}'}
      - {name: median, data_type: double, description: '{{ doc("median") }}'}
      - {name: lower_95, data_type: double, description: '{{ doc("lower_95") }}'}
      - {name: lower_80, data_type: double, description: '{{ doc("lower_80") }}'}
      - {name: upper_80, data_type: double, description: '{{ doc("upper_80") }}'}
      - {name: upper_95, data_type: double, description: '{{ doc("upper_95") }}'}
      - {name: is_default_model, data_type: boolean, description: '{{ doc("is_default_model") }}'}
      - name: is_projected
        data_type: boolean
        description: True if the year is before the area's first census or after its last.
      - name: is_split
        data_type: boolean
        description: True if a count for a larger area or a wider age range was shared out to get this row.
      - name: is_borrowed
        data_type: boolean
        description: True if the age pattern, sex ratio or share in union came from another area, date or source.
      - name: is_prorated
        data_type: boolean
        description: True if people of unknown age were spread over the known ages.
      - {name: is_converged, data_type: boolean, description: '{{ doc("is_converged") }}'}
      - {name: is_approximate, data_type: boolean, description: '{{ doc("is_approximate") }}'}

  - name: women_draws
    description: >
      Posterior draws of women aged 15-49. One row an area, year, union status, model and draw. To combine areas
      or years, combine within each draw and summarise afterwards.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: union_status, data_type: varchar, description: '{{ doc("union_status") }}'}
      - {name: model, data_type: varchar, description: '{{ doc("model") }}'}
      - name: draw
        data_type: integer
        description: The number of the draw. It is the same across areas, years and union statuses.
      - name: value
        data_type: double
        description: Women.

  - name: women_change
    description: >
      Change in women aged 15-49, in percent a year. One row an area, pair of years, union status, model and
      measure.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - name: start_year
        data_type: integer
        description: The first year of the period.
      - name: end_year
        data_type: integer
        description: The last year of the period.
      - {name: union_status, data_type: varchar, description: '{{ doc("union_status") }}'}
      - {name: model, data_type: varchar, description: '{{ doc("model") }}'}
      - name: measure
        data_type: varchar
        description: linear is (end / start - 1) / years. exponential is ln(end / start) / years.
      - {name: is_default_model, data_type: boolean, description: '{{ doc("is_default_model") }}'}
      - {name: mean, data_type: double, description: '{{ doc("mean") }}'}
      - {name: median, data_type: double, description: '{{ doc("median") }}'}
      - {name: lower_95, data_type: double, description: '{{ doc("lower_95") }}'}
      - {name: lower_80, data_type: double, description: '{{ doc("lower_80") }}'}
      - {name: upper_80, data_type: double, description: '{{ doc("upper_80") }}'}
      - {name: upper_95, data_type: double, description: '{{ doc("upper_95") }}'}
      - {name: is_converged, data_type: boolean, description: '{{ doc("is_converged") }}'}
      - {name: is_approximate, data_type: boolean, description: '{{ doc("is_approximate") }}'}

  - name: women_sensitivity
    description: >
      Women aged 15-49 under other assumptions, if the study asks for them. One row an area, year, union status,
      model and variant.
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: union_status, data_type: varchar, description: '{{ doc("union_status") }}'}
      - {name: model, data_type: varchar, description: '{{ doc("model") }}'}
      - {name: variant, data_type: varchar, description: '{{ doc("variant") }}'}
      - {name: mean, data_type: double, description: '{{ doc("mean") }}'}
      - {name: median, data_type: double, description: '{{ doc("median") }}'}
      - {name: lower_95, data_type: double, description: '{{ doc("lower_95") }}'}
      - {name: lower_80, data_type: double, description: '{{ doc("lower_80") }}'}
      - {name: upper_80, data_type: double, description: '{{ doc("upper_80") }}'}
      - {name: upper_95, data_type: double, description: '{{ doc("upper_95") }}'}
      - name: median_difference_percent
        data_type: double
        description: How far the median lies above that in `women`.
      - name: interval_width_ratio
        data_type: double
        description: The width of the 95% interval over that in `women`.
      - {name: is_converged, data_type: boolean, description: '{{ doc("is_converged") }}'}
      - {name: is_approximate, data_type: boolean, description: '{{ doc("is_approximate") }}'}
