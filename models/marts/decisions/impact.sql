-- Grain: one row an area, year, union status and measure.

with results as (
    select * from {{ ref('int_decisions') }}
    where record = 'impact' and {{ in_country_batch() }}
),

settings as (
    select * from {{ ref('int_settings') }}
)

select
    {{ area_columns('results') }},
    results.year,
    results.union_status,
    results.measure,
    if(results.measure = 'additional_users', settings.family_planning_base_year, null) as base_year,
    {{ estimate_columns('results') }},
    results.is_converged,
    results.is_approximate
from results
cross join settings
order by results.area_id, results.union_status, results.measure, results.year
