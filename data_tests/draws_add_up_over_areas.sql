-- In every draw, an area's women are the sum of its children's.

with draws as (
    select * from {{ ref('women_draws') }}
),

areas as (
    select * from {{ ref('published_areas') }}
),

children as (
    select
        areas.parent_id as area_id,
        draws.year,
        draws.union_status,
        draws.model,
        draws.draw,
        sum(draws.value) as value
    from draws
    inner join areas on draws.area_id = areas.area_id
    where areas.parent_id is not null
    group by all
)

select children.*
from children
left join draws using (area_id, year, union_status, model, draw)
where {{ differs('children.value', 'draws.value') }}
