# The R side of `deploy/study benchmark`: Rscript peers.R ROW FILE. Prints one JSON object.
# A time is the median of three runs after one to warm up, without loading packages or reading data.

timed <- function(work) {
  result <- work()
  seconds <- replicate(3, system.time(work())[["elapsed"]])
  c(result, seconds = median(seconds))
}

named <- function(package) paste(package, packageVersion(package))

# FILE is a boundaries request with its expected alphaSpent. Two statistics a look, two sides.
boundaries <- function(file) {
  case <- jsonlite::fromJSON(file)
  cumulative <- cumsum(case$expected$alphaSpent)
  set.seed(1)
  timed(function() {
    found <- numeric()
    for (look in seq_along(cumulative)) {
      rows <- seq_len(2 * look)
      excess <- function(boundary) {
        limits <- rep(c(found, boundary), each = 2)
        inside <- mvtnorm::pmvnorm(-limits, limits, corr = case$request$correlation[rows, rows])
        1 - inside - cumulative[look]
      }
      found <- c(found, uniroot(excess, c(2, 6), extendInt = "downX")$root)
    }
    list(name = named("mvtnorm"), boundary = found)
  })
}

# FILE is a simulation request. rpact gets its size, hazards and event counts, with no pairing.
simulation <- function(file) {
  request <- jsonlite::fromJSON(file)
  events <- request$protocol$looks$events
  trials <- 5000
  design <- rpact::getDesignGroupSequential(
    typeOfDesign = "asOF", alpha = 0.025, informationRates = events / max(events))
  timed(function() {
    simulated <- rpact::getSimulationSurvival(
      design, lambda2 = request$hazards$control, lambda1 = request$hazards$treatment,
      accrualTime = c(0, request$accrual$duration), maxNumberOfSubjects = 2 * request$pairs,
      plannedEvents = events, maxNumberOfIterations = trials, seed = 1)
    list(name = named("rpact"), trials = trials)
  })
}

# FILE is a CSV with one row a member.
statistics <- function(file) {
  members <- read.csv(file)
  timed(function() {
    fit <- survival::coxph(
      survival::Surv(time, event) ~ arm, members, cluster = pair, ties = "breslow")
    list(name = named("survival"), z = sqrt(drop(fit$rscore)))
  })
}

arguments <- commandArgs(trailingOnly = TRUE)
row <- switch(arguments[1], boundaries = boundaries, simulation = simulation, statistics = statistics)
cat(jsonlite::toJSON(row(arguments[2]), auto_unbox = TRUE, digits = NA))
