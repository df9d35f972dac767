# Mass laws, conversion factors and biomass of each stratum and leg (Smith et al. 2023; Jolly and Hampton 1990), by
# the formulas of docs/biomass.md.
source("system-tests/src/test/r/cruise.R")
library(nlme)

METRES_IN_A_NAUTICAL_MILE <- 1852
REPLICATES <- 2000

# Target strength is an input here: the product's quick curve, which the test gives it as a table. Its fit to the SDWBA is not checked.
DEFAULT_CURVE <- c(-76.5446095, 14.0065515, -8.2016906, -10.6532177, -14.2229777, 3.0473642, 21.9775764, 11.7651772)
default_db <- drop(outer(log(CLASSES_MM / 30), 0:7, "^") %*% DEFAULT_CURVE)

# A made-up table stands for a survey's own. It is coarse and curved, so that the interpolation in ln L matters.
own_table <- data.frame(survey = "SIMULATED", length_mm = c(10, 20, 30, 45, 65), ts_120_khz = c(-99, -84, -77, -73, -71))
own_db <- approx(log(own_table$length_mm), own_table$ts_120_khz, log(CLASSES_MM))$y

weighed_krill <- function(rows) rows[!is.na(rows$mass_g), c("haul", "length_mm", "mass_g")]

gls_law <- function(weighed) {
  line <- unname(coef(lm(log(mass_g) ~ log(length_mm / 40), weighed)))
  fit <- gnls(mass_g ~ mass40 * (length_mm / 40)^b, weighed, start = c(mass40 = exp(line[1]), b = line[2]),
              weights = varPower())
  list(a = coef(fit)[["mass40"]] / 40^coef(fit)[["b"]], b = coef(fit)[["b"]],
       variancePower = coef(fit$modelStruct$varStruct, unconstrained = FALSE)[[1]])
}

# The same fit with the variance's power held, by Gauss-Newton steps. gnls would take minutes over a bootstrap.
refit_law <- function(law, length_mm, mass_g) {
  design <- cbind(1, log(length_mm))
  line <- c(log(law$a), law$b)
  for (step in 1:5) {
    fitted <- exp(drop(design %*% line))
    line <- line + lm.wfit(design, mass_g / fitted - 1, fitted^(2 - 2 * law$variancePower))$coefficients
  }
  list(a = exp(line[[1]]), b = line[[2]])
}

# The law gives the mean mass, so half of both variances is added to the intercept.
haul_effect_law <- function(weighed) {
  fit <- lme(log(mass_g) ~ log(length_mm), weighed, random = ~ 1 | haul)
  list(a = exp(fixef(fit)[[1]] + (getVarCov(fit)[1, 1] + fit$sigma^2) / 2), b = fixef(fit)[[2]])
}

factors_by_length <- function(counts, law, target_strength_db) {
  cross_section_m2 <- 4 * pi * 10^(target_strength_db / 10)
  counts * law$a * CLASSES_MM^law$b / (METRES_IN_A_NAUTICAL_MILE^2 * sum(counts * cross_section_m2))
}

# The 95% limits of the conversion factor, from resampling hauls and fitting the mass law again each time.
factor_limits <- function(rows, law) {
  counts <- counts_by_haul(rows)
  weighed <- weighed_krill(rows)
  by_haul <- split(seq_len(nrow(weighed)), factor(weighed$haul, rownames(counts)))
  factors <- replicate(REPLICATES, {
    drawn <- sample(nrow(counts), replace = TRUE)
    krill <- unlist(by_haul[drawn], use.names = FALSE)
    refitted <- refit_law(law, weighed$length_mm[krill], weighed$mass_g[krill])
    sum(factors_by_length(colSums(counts[drawn, ]), refitted, default_db))
  })
  list(conversionFactorQuantiles = quantile(factors, c(0.025, 0.975), names = FALSE))
}

jolly_hampton <- function(intervals) {
  transects <- split(intervals, intervals$transect)
  means <- sapply(transects, function(transect) weighted.mean(transect$nasc, transect$distance_nmi))
  lengths_nmi <- sapply(transects, function(transect) sum(transect$distance_nmi))
  weights <- lengths_nmi / mean(lengths_nmi)
  n <- length(transects)
  mean_nasc <- sum(weights * means) / n
  list(meanNasc = mean_nasc, densityCv = sqrt(sum((weights * (means - mean_nasc))^2) / (n * (n - 1))) / mean_nasc)
}

biomass_of <- function(rows) {
  stratum <- rows$stratum[1]
  leg <- rows$leg[1]
  counts <- colSums(counts_by_haul(rows))
  law <- gls_law(weighed_krill(rows))
  conversion_factor <- sum(factors_by_length(counts, law, default_db))
  own_factors <- factors_by_length(counts, law, own_db)
  backscatter <- jolly_hampton(acoustics[acoustics$stratum == stratum & acoustics$leg == leg, ])
  area_km2 <- strata$area_km2[strata$stratum == stratum]
  c(list(survey = rows$survey[1], stratum = stratum, leg = as.character(leg)), law, backscatter,
    factor_limits(rows, law),
    list(conversionFactor = conversion_factor, biomassTonnes = conversion_factor * backscatter$meanNasc * area_km2,
         haulEffect = haul_effect_law(weighed_krill(rows)),
         ownTargetStrength = list(conversionFactor = sum(own_factors), conversionFactor49 = own_factors[["49"]])))
}

set.seed(1)
hauls <- cruise_table("hauls")
acoustics <- cruise_table("acoustics")
strata <- cruise_table("strata")
write.csv(own_table, file.path(OUTPUT, "target-strength.csv"), row.names = FALSE, quote = FALSE)
write_values("biomass", lapply(split(hauls, list(hauls$stratum, hauls$leg)), biomass_of))
