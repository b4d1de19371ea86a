-- Grain: one row a target. One that the model could not assess has no probability.

with targets as (
    select * from {{ ref('int_fp_targets') }}
),

assessed as (
    select * from {{ ref('int_decisions') }}
    where record = 'target'
)

select
    targets.*,
    assessed.probability,
    {{ estimate_columns('assessed') }},
    assessed.is_converged,
    assessed.is_approximate
from targets
left join assessed on targets.source_row = assessed.source_row
