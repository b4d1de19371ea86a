-- Grain: one row an area, sex, census, and its deaths or net migrants: the nearest within half a year.

with dated as (
    select distinct
        area_id,
        sex,
        measure,
        count_date
    from {{ ref('int_age_groups') }}
)

select
    census.area_id,
    census.sex,
    census.count_date as census_date,
    events.measure,
    arg_min(events.count_date, (abs(events.count_date - census.count_date), events.count_date)) as count_date
from dated as census
inner join dated as events on census.area_id = events.area_id and census.sex = events.sex
where
    census.measure = 'population'
    and events.measure in ('deaths', 'net_migrants')
    and abs(events.count_date - census.count_date) <= 183
group by all
