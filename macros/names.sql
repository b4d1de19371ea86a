{# A name without its accents, case, spaces and punctuation. #}
{% macro folded(name) -%}
    regexp_replace(lower(strip_accents({{ name }})), '[^\pL\pN]', '', 'g')
{%- endmacro %}
