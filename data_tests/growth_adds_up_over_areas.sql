-- Where all of an area's parts are projected, their means sum to its mean.

with projections as (
    select * from {{ ref('growth_projections') }}
),

areas as (
    select
        *,
        count(*) over (partition by parent_id) as count_parts
    from {{ ref('published_areas') }}
),

parts as (
    select
        areas.parent_id as area_id,
        projections.year,
        projections.model,
        sum(projections.mean) as mean
    from projections
    inner join areas on projections.area_id = areas.area_id
    group by areas.parent_id, areas.count_parts, projections.year, projections.model
    having count(*) = areas.count_parts
)

select parts.*
from parts
inner join projections using (area_id, year, model)
where {{ differs('parts.mean', 'projections.mean') }}
