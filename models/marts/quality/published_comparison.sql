-- Grain: one row a published figure. A paper's rows appear when the study estimates its areas.

select * from {{ ref('int_married_women_comparison') }}
union all
select * from {{ ref('int_growth_comparison') }}
union all
select * from {{ ref('int_emu_comparison') }}
union all
select * from {{ ref('int_adult_mortality_comparison') }}
union all
select * from {{ ref('int_synthesis_comparison') }}
order by paper, "table", quantity  -- noqa: RF06
