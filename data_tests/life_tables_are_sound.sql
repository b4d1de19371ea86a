-- Probabilities lie within 0 and 1, and they alone take survivors from one age to the next.

select *
from {{ ref('life_tables') }}
window by_age as (partition by area_id, {{ life_table_columns() }} order by age_from)
qualify
    not coalesce(probability between 0 and 1 and survivors between 0 and 1, false)
    or years_lived < 0
    or {{ differs('coalesce(lag(survivors * (1 - probability)) over by_age, 1)', 'survivors') }}
