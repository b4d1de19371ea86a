-- Grain: one row an area, year after the last survey, union status, indicator and probability.

with levels as (
    select * from {{ ref('int_decisions') }}
    where record = 'level' and {{ in_country_batch() }}
)

select
    {{ area_columns('levels') }},
    levels.year,
    levels.union_status,
    levels.quantity as indicator,
    levels.probability,
    levels.median as level,  -- noqa: RF04
    levels.is_converged,
    levels.is_approximate
from levels
order by levels.area_id, levels.union_status, levels.quantity, levels.probability, levels.year
