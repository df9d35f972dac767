"""Prints the expected values of SkewedLimitsTest, by the formulas of docs/biomass.md. It needs SciPy."""

import numpy as np
from scipy import stats


def limits(estimate, cv, df, level):
    degrees = max(df, 2.25)
    log_variance = np.log1p((0.5 + (cv - 0.5) * df / degrees) ** 2)
    t = stats.t.ppf((1 + level) / 2, 600 / max(1, round(600 / degrees)))
    raised = min(2.5, np.exp(3.5 * stats.norm.ppf((1 + level) / 2) * log_variance * (1 - 1 / degrees)))
    return estimate * np.exp(np.array([-t, t]) * np.sqrt(log_variance)) * [1, raised]


np.set_printoptions(precision=10)
for case in (0.3, 5, 0.95), (0.15, 20, 0.9), (0.8, 3, 0.95), (0.1, 1, 0.95), (0.2, 7.26, 0.8), (0.2, 5000, 0.95):
    print(case, limits(100, *case))

# Two strata of equally long transects: each value is a transect's density times the stratum's area.
strata = 1000 * np.array([2, 3, 5, 8, 13, 60]), 400 * np.array([10, 20, 25, 70])
total = sum(each.mean() for each in strata)
error = np.sqrt(sum(each.var(ddof=1) / each.size for each in strata))
alike = np.array([each.mean() ** 2 / each.size for each in strata])
print(limits(total, error / total, alike.sum() ** 2 / (alike**2 / [5, 3]).sum(), 0.95))
