-- In every draw, an area's women are the sum of its children's.

with women as (
    select * from {{ ref('int_women_draws') }}
),

areas as (
    select * from {{ ref('published_areas') }}
),

children as (
    select
        areas.parent_id as area_id,
        women.year,
        women.union_status,
        women.model,
        {{ summed_draws('women.draws') }} as draws
    from women
    inner join areas on women.area_id = areas.area_id
    where areas.parent_id is not null
    group by areas.parent_id, women.year, women.union_status, women.model
)

select children.*
from children
left join women using (area_id, year, union_status, model)
where {{ draws_differ('children.draws', 'women.draws') }}
