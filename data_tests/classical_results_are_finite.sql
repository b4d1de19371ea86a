-- A result that cannot be worked out is null with a warning, and never NaN or infinite.

{% for table, columns in {
    'age_quality': ['value'],
    'age_quality_by_age': ['value'],
    'single_ages': ['population', 'sprague'],
    'death_completeness': ['completeness', 'upper_95', 'k1_over_k2', 'adjustment'],
    'death_completeness_sensitivity': ['completeness', 'k1_over_k2'],
    'life_tables': ['rate', 'years_lived', 'life_expectancy'],
    'adult_mortality': ['value', 'lower_95', 'upper_95'],
    'mortality_indicators': ['value'],
    'child_mortality': ['probability', 'years_before'],
    'pf_ratios': ['pf_ratio', 'adjusted_rate'],
    'reproduction': ['value'],
    'stable_population': ['share']
}.items() %}
    select
        '{{ table }}' as table_name,
        area_id
    from {{ ref(table) }}
    where not isfinite({{ columns | join(') or not isfinite(') }})
    {{ 'union all' if not loop.last }}
{% endfor %}
