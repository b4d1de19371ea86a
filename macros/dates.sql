{# A year alone means mid-year. #}
{% macro parse_date(text) -%}
    cast(case when length({{ text }}) = 4 then {{ text }} || '-07-01' else {{ text }} end as date)
{%- endmacro %}

{# A date in years, with 1 July at exactly a half. #}
{% macro decimal_year(date) -%}
    (year({{ date }}) + (month({{ date }}) - 1) / 12 + (day({{ date }}) - 1) / 365.25)
{%- endmacro %}

{# The straight line through two points. With no second point it stays level. #}
{% macro interpolate(x, x0, y0, x1, y1) -%}
    ({{ y0 }} + coalesce(({{ y1 }} - {{ y0 }}) * ({{ x }} - {{ x0 }}) / nullif({{ x1 }} - {{ x0 }}, 0), 0))
{%- endmacro %}
