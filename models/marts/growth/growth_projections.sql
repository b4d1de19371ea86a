-- Grain: one row an area, year and model.

with estimates as (
    select * from {{ ref('fit_growth') }}
    where record = 'estimate'
),

areas as (
    select * from {{ ref('int_areas') }}
),

-- An area without a series is the sum of its parts, so its data end where theirs do.
observed as (
    select
        lineage.ancestor_id as area_id,
        arg_min(series.year, [lineage.distance, -series.year]) as last_year
    from {{ ref('int_growth_inputs') }} as series
    inner join {{ ref('int_area_lineage') }} as lineage on series.area_id = lineage.area_id
    group by all
),

status as (
    select * from {{ ref('int_fit_status') }}
    where topic = 'growth'
)

select
    {{ area_columns('areas') }},
    estimates.year,
    estimates.model,
    {{ estimate_columns('estimates') }},
    estimates.model = 'damped' as is_default_model,
    estimates.year > observed.last_year as is_projected,
    estimates.is_borrowed,
    status.is_converged,
    status.is_approximate
from estimates
inner join areas on estimates.area_id = areas.area_id
left join observed on estimates.area_id = observed.area_id
left join status on areas.country_id = status.country_id
order by areas.area_id, estimates.model, estimates.year
