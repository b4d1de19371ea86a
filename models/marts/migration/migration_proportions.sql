-- Grain: one row a unit, year, union status and age group.

with proportions as (
    select * from {{ ref('fit_migration') }}
    where record = 'estimate'
),

inputs as (
    select * from {{ ref('int_migration_inputs') }}
),

areas as (
    select * from {{ ref('int_areas') }}
),

settings as (
    select * from {{ ref('int_settings') }}
),

status as (
    select * from {{ ref('int_fit_status') }}
    where topic = 'migration'
)

select
    {{ area_columns('areas') }},
    proportions.year,
    proportions.union_status,
    proportions.age,
    {{ estimate_columns('proportions') }},
    status.is_converged,
    status.is_approximate
from proportions
semi join inputs on proportions.area_id = inputs.area_id
inner join areas on proportions.area_id = areas.area_id
inner join settings on proportions.year between settings.first_year and settings.last_year
inner join status on areas.country_id = status.country_id
order by areas.area_id, proportions.union_status, proportions.year, proportions.age
