{# An aggregate: lists of draws, added up draw by draw. #}
{% macro summed_draws(draws) -%}
    list_reduce(list({{ draws }}), (total, part) -> list_transform(total, (value, i) -> value + part[i]))
{%- endmacro %}
