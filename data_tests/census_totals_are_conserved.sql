-- Harmonisation moves people between areas, sexes and ages, and neither adds nor loses any.

with given as (
    select
        country_id,
        census_date,
        union_status,
        sum(greatest(remainder, 0)) as population
    from {{ ref('int_census_remainders') }}
    where is_owner
    group by all
),

harmonised as (
    select
        areas.country_id,
        census.census_date,
        census.union_status,
        sum(census.population) as population
    from {{ ref('census_harmonised') }} as census
    inner join {{ ref('published_areas') }} as areas on census.area_id = areas.area_id
    group by all
)

select given.*
from given
full join harmonised using (country_id, census_date, union_status)
where {{ differs('coalesce(harmonised.population, 0)', 'given.population') }}
