-- In every draw, all women are the married plus the unmarried.

with women as (
    select * from {{ ref('int_women_draws') }}
),

parts as (
    select
        area_id,
        year,
        model,
        {{ summed_draws('draws') }} as draws
    from women
    where union_status != 'all'
    group by area_id, year, model
)

select parts.*
from parts
inner join women using (area_id, year, model)
where women.union_status = 'all' and {{ draws_differ('parts.draws', 'women.draws') }}
