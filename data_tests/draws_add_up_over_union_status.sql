-- In every draw, all women are the married plus the unmarried.

select
    area_id,
    year,
    model,
    draw
from {{ ref('women_draws') }}
group by all
having
    count(*) > 1
    and {{ differs(
        "sum(value) filter (where union_status != 'all')", "sum(value) filter (where union_status = 'all')"
    ) }}
