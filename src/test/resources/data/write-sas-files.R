# Writes drs.csv again in SAS's formats, with a writer that is independent of pemax's readers.
# Run it in this folder: Rscript write-sas-files.R
library(haven)
drs <- read.csv("drs.csv")
drs$entry <- as.Date(drs$entry)
write_xpt(drs, "drs.xpt", version = 5, name = "DRS")
write_sas(drs, "drs.sas7bdat")

# Zero, a fraction, a date before 1960, a timestamp, a special missing value and a long name.
edges <- data.frame(
  pair = c("007", "007"), arm = c("treatment", "control"),
  entry = as.Date(c("1959-12-31", "1960-01-01")), time = c(0, 0.1), event = c(0, 1),
  score_at_baseline = c(tagged_na("A"), -2.5),
  seen = as.POSIXct(c("2021-03-04", "2021-03-05"), tz = "UTC"), site = c("Z\u00fcrich", ""))
write_xpt(edges, "edges.xpt", version = 8, name = "EDGES")
write_sas(edges, "edges.sas7bdat")
