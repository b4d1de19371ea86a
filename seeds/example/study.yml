first_year: 2000
last_year: 2030
