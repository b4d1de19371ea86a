-- Grain: one row an area, year, union status and method that has users, with its share of modern users.

with mix as (
    select * from {{ ref('stg_method_mix') }}
    where share > 0
),

areas as (
    select * from {{ ref('int_areas') }}
)

select
    areas.country_id,
    mix.area_id,
    mix.union_status,
    mix.year,
    mix.method,
    mix.share / sum(mix.share) over one_mix as share,
    -- About as many users as a national survey finds, after its design effect.
    coalesce(max(mix.sample) over one_mix, 500) as sample  -- noqa: RF04
from mix
inner join areas on mix.area_id = areas.area_id
window one_mix as (partition by mix.area_id, mix.union_status, mix.year)
