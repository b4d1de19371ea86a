{# The six columns of an estimate, from a list of draws. #}
{% macro estimate(draws) -%}
    list_avg({{ draws }}) as mean,
    {%- for name, probability in [
        ('median', 0.5), ('lower_95', 0.025), ('lower_80', 0.1), ('upper_80', 0.9), ('upper_95', 0.975)
    ] %}
    list_aggregate({{ draws }}, 'quantile_cont', {{ probability }}) as {{ name }}{{ ',' if not loop.last }}
    {%- endfor %}
{%- endmacro %}

{% macro estimate_columns(table) -%}
    {%- for name in ['mean', 'median', 'lower_95', 'lower_80', 'upper_80', 'upper_95'] -%}
        {{ table }}.{{ name }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}

{# What every table of areas carries, so that a BI user needs no join. #}
{% macro area_columns(table) -%}
    {{ table }}.area_id, {{ table }}.area_name, {{ table }}.area_level, {{ table }}.is_simulated
{%- endmacro %}
