{# What a model needs to know of a part of a count: its size, and what was assumed to get it. #}
{% macro evidence_columns(part, count) -%}
    concat({{ count }}.count_id, if({{ part }}.is_by_given_weights, '/' || {{ part }}.unit_id, '')) as count_id,
    {{ part }}.population,
    {# A count without a standard error varies as a Poisson count would. -#}
    {{ part }}.portion * coalesce({{ count }}.se, sqrt(greatest({{ count }}.remainder, 0))) as se,
    if({{ part }}.is_sex_shared, {{ part }}.population, 0) as sex_borrowed,
    {{ part }}.population * {{ part }}.uplift / (1 + {{ part }}.uplift) as prorated,
    if({{ part }}.is_by_given_weights, {{ part }}.population * (1 - {{ part }}.area_weight), 0) as weighted
{%- endmacro %}
