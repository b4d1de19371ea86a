{#
    The age groups that all the parts of each `keys` can be summed into. The groups of each `part` in
    `ranges` have no gaps. `keep` is a condition on `boundary` that merges groups further.
#}
{% macro common_age_groups(ranges, keys, part, keep='true') -%}
    select
        {{ keys }},
        boundary as age_from,
        lead(boundary) over (partition by {{ keys }} order by boundary) - 1 as age_to
    from (
        select
            {{ keys }},
            boundary
        from (
            select distinct
                {{ keys }},
                {{ part }} as part,
                count(distinct {{ part }}) over (partition by {{ keys }}) as count_parts,
                unnest([age_from, age_to + 1]) as boundary
            from {{ ranges }}
        )
        where {{ keep }}
        group by all
        having count(*) = any_value(count_parts)
    )
    qualify lead(boundary) over (partition by {{ keys }} order by boundary) is not null
{%- endmacro %}

{# A window: whether no age is missing between a series' first group and this one. #}
{% macro is_before_any_gap(keys) -%}
    sum(age_to + 1 - age_from) over (partition by {{ keys }} order by age_from)
    = age_to + 1 - min(age_from) over (partition by {{ keys }})
{%- endmacro %}

{# So few live past 99 that a last group which ends there serves as an open one. #}
{% macro reaches_old_age(last) -%}
    ({{ last }} >= 99)
{%- endmacro %}

{# An aggregate over single ages: the people from one age to another, or null unless all are there. #}
{% macro people_aged(first, last, condition='true') -%}
    {%- set rows = 'filter (where age_to between ' ~ first ~ ' and ' ~ last ~ ' and ' ~ condition ~ ')' -%}
    if(count(*) {{ rows }} = {{ last + 1 - first }}, sum(population) {{ rows }}, null)
{%- endmacro %}

{# DuckDB stops at the logarithm of zero. This gives null. #}
{% macro ln_or_null(value) -%}
    ln(if({{ value }} > 0, {{ value }}, null))
{%- endmacro %}

{# A sex's share of births, at 105 boys to 100 girls. #}
{% macro share_of_births(sex) -%}
    (case {{ sex }} when 'female' then 1 / 2.05 when 'male' then 1.05 / 2.05 else 1 end)
{%- endmacro %}

{% macro reed_merrell(rate, width) -%}
    (1 - exp(-{{ width }} * {{ rate }} - 0.008 * {{ width }} ** 3 * {{ rate }} ** 2))
{%- endmacro %}

{# Coale and Demeny's years lived by those who die, for `group` infant (age 0) or child (1-4). #}
{% macro coale_demeny_ax(constants, group, infant_probability) -%}
    if(
        {{ infant_probability }} >= 0.1,
        {{ constants }}.{{ group }}_ax,
        {{ constants }}.{{ group }}_intercept + {{ constants }}.{{ group }}_slope * {{ infant_probability }}
    )
{%- endmacro %}

{# The sentences that apply, as one text, or null. Each of `pairs` is a condition and its sentence. #}
{% macro warnings(pairs) -%}
    nullif(concat_ws(' '
    {%- for condition, sentence in pairs %}, if({{ condition }}, '{{ sentence }}', null){% endfor -%}
    ), '')
{%- endmacro %}

{# What tells one life table from another, besides its area. #}
{% macro life_table_columns(table='') -%}
    {%- for name in ['sex', 'basis', 'start_year', 'end_year', 'deaths_source', 'method'] -%}
        {{ table ~ '.' if table }}{{ name }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}
