-- Grain: one row a country, year, sex and age group.

with estimates as (
    select * from {{ ref('fit_projection') }}
    where record = 'estimate'
),

areas as (
    select * from {{ ref('int_areas') }}
),

status as (
    select * from {{ ref('int_fit_status') }}
    where topic = 'projection'
)

select
    {{ area_columns('areas') }},
    estimates.year,
    estimates.sex,
    estimates.age,
    nullif({{ age_from('estimates.age') }}, -1) as age_from,
    {{ estimate_columns('estimates') }},
    estimates.year > min(estimates.year) over (partition by areas.area_id) as is_projected,
    status.is_converged,
    status.is_approximate
from estimates
inner join areas on estimates.area_id = areas.area_id
left join status on areas.country_id = status.country_id
order by areas.area_id, estimates.year, estimates.sex, age_from
