-- Grain: one row a file and note.

select * from {{ ref('file_notes') }}
order by all
