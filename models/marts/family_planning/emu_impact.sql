-- Grain: one row an area, year and union status that has estimates with and without EMUs.

with modern_use as (
    select * from {{ ref('family_planning') }}
    where indicator = 'contraceptive_use_modern' and measure = 'proportion'
)

select
    {{ area_columns('with_emu') }},
    with_emu.year,
    with_emu.union_status,
    without_emu.median as survey_median,
    with_emu.median as survey_emu_median,
    100 * (with_emu.median - without_emu.median) as impact_points,
    with_emu.is_converged and without_emu.is_converged as is_converged
from modern_use as with_emu
inner join modern_use as without_emu using (area_id, year, union_status)
where with_emu.model = 'survey_emu' and without_emu.model = 'survey'
order by with_emu.area_id, with_emu.union_status, with_emu.year
