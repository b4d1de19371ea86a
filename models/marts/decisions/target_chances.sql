-- Grain: one row a target.

with targets as (
    select * from {{ ref('int_target_chances') }}
),

areas as (
    select * from {{ ref('int_areas') }}
),

estimates as (
    select * from {{ ref('family_planning') }}
    where is_default_model
)

select
    {{ area_columns('areas') }},
    targets.year,
    targets.union_status,
    targets.indicator,
    targets.measure,
    targets.value as target,  -- noqa: RF04
    estimates.median as expected,
    targets.probability,
    {% for name in ['mean', 'median', 'lower_95', 'lower_80', 'upper_80', 'upper_95'] %}
        targets.{{ name }} as further_users_{{ name }},
    {% endfor %}
    targets.is_converged,
    targets.is_approximate
from targets
inner join areas on targets.area_id = areas.area_id
left join estimates
    on
        targets.area_id = estimates.area_id and targets.year = estimates.year
        and targets.union_status = estimates.union_status and targets.indicator = estimates.indicator
        and targets.measure = estimates.measure
order by areas.area_id, targets.year, targets.source_row
