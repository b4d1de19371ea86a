-- Grain: one row an area, year, union status, model and variant, for ages 15-49.

with women as (
    select * from {{ ref('women') }}
    where age = '15-49' and model = 'regression'
),

variants as (
    select * from {{ ref('fit_women') }}
    where record = 'estimate' and variant != 'main'
),

status as (
    select
        country_id,
        variant,
        bool_and(is_converged) as is_converged
    from {{ ref('int_fit_records') }}
    where topic = 'regression' and record = 'fit'
    group by all
)

select
    {{ area_columns('women') }},
    women.year,
    women.union_status,
    women.model,
    variants.variant,
    {{ estimate_columns('variants') }},
    100 * (variants.median / women.median - 1) as median_difference_percent,
    (variants.upper_95 - variants.lower_95) / (women.upper_95 - women.lower_95) as interval_width_ratio,
    women.is_converged and status.is_converged as is_converged,
    women.is_approximate
from variants
inner join women
    on variants.area_id = women.area_id and variants.year = women.year and variants.union_status = women.union_status
inner join status on variants.country_id = status.country_id and variants.variant = status.variant
order by women.area_id, women.union_status, women.year, variants.variant
