-- Grain: one row a unit, census date, sex, union status and age group.

with net as (
    select * from {{ ref('int_migration_proportions') }}
),

areas as (
    select * from {{ ref('int_areas') }}
)

select
    {{ area_columns('areas') }},
    net.census_date,
    net.sex,
    net.union_status,
    case
        when net.age_from >= 0 then {{ age_label('net.age_from', 'net.age_to') }}
        when bool_or(net.age_from >= 0) over one_table then 'unknown'
        else 'all'
    end as age,
    net.arrivals,
    net.departures,
    net.net_migrants,
    net.age_proportion,
    net.bounded_proportion,
    net.is_shared_out as is_area_shared
from net
inner join areas on net.unit_id = areas.area_id
window one_table as (partition by net.country_id, net.census_date, net.sex, net.union_status)
order by areas.area_id, net.census_date, net.sex, net.union_status, net.age_from
