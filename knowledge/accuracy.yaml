# How far this program's figures may be from TNM's, in dB. A result names what lies this near a threshold.
models:
  spectral:
    level: 2
    reduction: 1
    source: Comparison with one TNM 2.5 run of I-16, which was in view when three constants were chosen
  fhwa-1978:
    level: 5
    reduction: 2.5
    source: Comparison with the same run, where levels were 4.7 and 5.1 dB high, and reductions 1.0 and 2.4
anchoring:
  reduction: 0.3      # the error of a reduction that is close to an anchor's
  growth: 0.4         # what it gains for each dB away from the nearest anchor's, up to the model's own error
  greatest_power: 3   # not in dB: the most that a cell's ratio is raised to
  weak: 1             # an anchor that gives a receptor less than this says nothing of higher or longer walls
  rounding: 0.1       # the most that printing two levels to a tenth can move a reduction
  source: Walls designed on I-16 with one anchor, and then judged on TNM's own table. The limits are this project's choice
