{#
    Lists of draws cannot spill to disk. So `lotka build` runs a model or test that has this condition
    for a few countries at a time, and puts the results together. Under plain dbt it is always true.
    A very large country is parted too, by the whole number `apart`, if rows that differ in it never meet.
#}
{% macro in_country_batch(country_id='country_id', apart=none) -%}
    (getvariable('first_country') is null or {{ country_id }} >= getvariable('first_country'))
    and (getvariable('next_country') is null or {{ country_id }} < getvariable('next_country'))
    {%- if apart %}
    and coalesce({{ apart }} % getvariable('parts') = getvariable('part'), true)
    {%- endif %}
{%- endmacro %}
