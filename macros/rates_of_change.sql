{# Both in percent a year. #}
{% macro linear_change(first, last, years) -%}
    100 * ({{ last }} / {{ first }} - 1) / ({{ years }})
{%- endmacro %}

{% macro exponential_change(first, last, years) -%}
    100 * ln({{ last }} / {{ first }}) / ({{ years }})
{%- endmacro %}
