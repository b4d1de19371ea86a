-- Grain: one row an area, year, basis and age group: the women alive for each girl born, in the long run.

select
    tables.area_id,
    tables.year,
    tables.basis,
    tables.age_from,
    tables.age_to,
    tables.years_lived * exp(-reproduction.lotka_rate * if(
        tables.is_open, tables.age_from + tables.life_expectancy, (tables.age_from + tables.age_to + 1) / 2
    )) as per_birth
from {{ ref('int_matched_life_tables') }} as tables
inner join {{ ref('int_net_reproduction') }} as reproduction using (area_id, year, basis)
where tables.sex = 'female'
qualify bool_and(coalesce(tables.life_expectancy < 120, false)) over (partition by tables.area_id, tables.year, tables.basis)
