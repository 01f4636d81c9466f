# What every policy starts from. It is not a whole policy: the federal rule leaves the rest to each agency.
source: 23 CFR 772 (2010)
criteria: {A: 57, B: 67, C: 67, D: 52, E: 72}
interior_reduction: 20
severity: {above_criterion: 5, beyond_increase: 5}
unconfirmed: [interior_reduction]
notes:
  - The federal rule does not grade impacts. The boundaries between moderate and severe are CHINA-II's own.
  - Policies change. Check each figure against your agency's current manual before you rely on it.
