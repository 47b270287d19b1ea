# Effects of coaching in eight schools: Rubin (1981).
list(
  description = "eight schools, non-centred",
  program = "eight_schools",
  data = jsonlite::read_json("examples/eight_schools.json", simplifyVector = TRUE),
  draws = 2000, warmup = 150
)
