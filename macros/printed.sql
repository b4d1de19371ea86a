{# One unit in the last digit of a number that is kept as it was printed. #}
{% macro last_digit(text) -%}
    10 ** -length(split_part({{ text }}, '.', 2))
{%- endmacro %}
