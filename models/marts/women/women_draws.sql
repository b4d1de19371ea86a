-- Grain: one row an area, year, union status, model and draw.
-- Millions of rows are slow to write, so they are written once, when they are published.
{{ config(materialized='view') }}

with draws as (
    select * from {{ ref('int_women_draws') }}
),

areas as (
    select * from {{ ref('int_areas') }}
),

labelled as (
    select
        {{ area_columns('areas') }},
        draws.year,
        draws.union_status,
        draws.model,
        draws.draws
    from draws
    inner join areas on draws.area_id = areas.area_id
)

select
    * exclude (draws),
    cast(unnest(generate_series(1, len(draws))) as integer) as draw,
    unnest(draws) as value
from labelled
