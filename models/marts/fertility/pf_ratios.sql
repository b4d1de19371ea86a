-- Grain: one row an area, year, basis, variant and five-year group.

with ratios as (
    select * from {{ ref('int_pf_ratios') }}
),

areas as (
    select * from {{ ref('int_areas') }}
)

select
    {{ area_columns('areas') }},
    ratios.year,
    ratios.basis,
    ratios.variant,
    {{ age_label('ratios.age_from', 'ratios.age_from + 4') }} as age,
    ratios.age_from,
    ratios.rate,
    ratios.parity,
    ratios.implied_parity,
    ratios.pf_ratio,
    ratios.is_used,
    ratios.adjustment,
    ratios.adjusted_rate,
    {{ warnings([
        ('ratios.adjustment is null', 'No adjustment: the young groups that it needs lack births or parities.'),
        ('ratios.adjustment not between 0.7 and 1.6', 'Implausible: parities and current rates are far apart.'),
        ('ratios.is_beyond_table', "The schedule is beyond Brass''s table, so its nearest column is used.")
    ]) }} as warning
from ratios
inner join areas on ratios.area_id = areas.area_id
order by all
