-- In every draw, a population is the year before's plus births and net migrants, less deaths.

with years as (
    select
        *,
        lag(population) over (partition by area_id, draw order by year) as year_before
    from {{ ref('population_draws') }}
)

select * from years
where year_before is not null and {{ differs('year_before + births - deaths + net_migrants', 'population') }}
