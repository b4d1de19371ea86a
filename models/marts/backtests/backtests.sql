-- Grain: one row a topic, model and metric, for real areas and for simulated ones.
-- Errors are relative, so that every area counts alike. A held-out count of zero has none.

with predictions as (
    select * from {{ ref('backtest_predictions') }}
    where held_out > 0
),

scores as (
    select
        topic,
        model,
        is_simulated,
        cast(count(*) as integer) as n,
        bool_and(is_converged) as is_converged,
        avg(abs(median / held_out - 1)) as mae,
        avg(median / held_out - 1) as bias,
        sqrt(avg((median / held_out - 1) ** 2)) as rmse,
        avg(crps / held_out) as crps,
        avg(cast(held_out between lower_80 and upper_80 as integer)) as coverage_80,
        avg(cast(held_out between lower_95 and upper_95 as integer)) as coverage_95
    from predictions
    group by all
),

by_metric as (
    select
        *,
        unnest(['mae', 'bias', 'rmse', 'crps', 'coverage_80', 'coverage_95']) as metric,
        unnest([mae, bias, rmse, crps, coverage_80, coverage_95]) as share
    from scores
)

select
    topic,
    model,
    metric,
    100 * share as value,
    'percent' as unit,
    n,
    is_simulated,
    is_converged
from by_metric
where share is not null
order by is_simulated, topic, metric, model
