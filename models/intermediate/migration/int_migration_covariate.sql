-- Grain: one row a regressed union status, area, year and age group, with a few draws.
{{ config(materialized='view') }}
-- Proportions are scaled so that 1 is an even share of a net gain, whatever the groups' width.

with draws as (
    select
        *,
        {{ age_from('age') }} as age_from,
        {{ age_to('age') }} as age_to
    from {{ ref('fit_migration') }}
    where record = 'draws'
),

choices as (
    select * from {{ ref('int_migration_choices') }}
)

select
    draws.country_id,
    choices.union_status,
    draws.area_id,
    draws.year,
    draws.age_from,
    draws.age_to,
    list_transform(draws.draws, lambda draw: draw * 35 / (draws.age_to - draws.age_from + 1)) as draws
from draws
inner join choices on draws.country_id = choices.country_id and draws.union_status = choices.migration_status
