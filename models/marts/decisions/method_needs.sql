-- Grain: one row an area, year, union status, method and measure.

with needs as (
    select * from {{ ref('int_decisions') }}
    where record = 'need' and {{ in_country_batch() }}
),

with_own_mix as (
    select distinct area_id from {{ ref('int_method_mix') }}
)

select
    {{ area_columns('needs') }},
    needs.year,
    needs.union_status,
    needs.method,
    needs.measure,
    {{ estimate_columns('needs') }},
    with_own_mix.area_id is null as is_mix_inherited,
    needs.is_converged,
    needs.is_approximate
from needs
left join with_own_mix on needs.area_id = with_own_mix.area_id
order by needs.area_id, needs.union_status, needs.measure, needs.method, needs.year
