-- Grain: one row a country, year and draw.

with lists as (
    select * from {{ ref('fit_projection') }}
    where record = 'draws' and variant = 'main'
),

areas as (
    select * from {{ ref('int_areas') }}
),

{% set quantities = ['population', 'births', 'deaths', 'net_migrants'] %}
side_by_side as (
    select
        {{ area_columns('areas') }},
        lists.year,
        {% for quantity in quantities %}
            any_value(lists.draws) filter (where lists.quantity = '{{ quantity }}') as {{ quantity }}
            {{- ',' if not loop.last }}
        {% endfor %}
    from lists
    inner join areas on lists.area_id = areas.area_id
    group by all
)

select
    {{ area_columns('side_by_side') }},
    side_by_side.year,
    cast(unnest(generate_series(1, len(side_by_side.population))) as integer) as draw,
    {% for quantity in quantities %}
        unnest(side_by_side.{{ quantity }}) as {{ quantity }}{{ ',' if not loop.last }}
    {% endfor %}
from side_by_side
order by side_by_side.area_id, side_by_side.year, draw
