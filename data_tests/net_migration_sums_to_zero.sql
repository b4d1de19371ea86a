-- Within a country, every arrival is someone's departure.

select
    areas.country_id,
    net.census_date,
    net.sex,
    net.union_status,
    net.age
from {{ ref('net_migration') }} as net
inner join {{ ref('published_areas') }} as areas on net.area_id = areas.area_id
group by all
having {{ differs('sum(net.arrivals)', 'sum(net.departures)') }}
