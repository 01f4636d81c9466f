# Distances for local officials. Lengths are in feet.
source: 23 CFR 772.17(a)(2). The ear and the reach are this project's own choice.
undeveloped: G
categories: [A, B, C, E]   # those with an outdoor criterion
ear: 5
reach: 1000
highest_ear: 8   # a receptor with a higher ear is on an upper floor, and is no check on a distance

method: >-
  Each distance runs square to the highway, to where the level at an ear {ear:.3g} {unit} above the ground falls below
  that at which an impact starts. No proposed wall is counted; standing walls, terrain and rows of buildings are.
screening: "They come from CHINA-II's own model, and are for planning only: they decide no impact."
no_plan: "No distance can be found: that needs a roadway with traffic, and a receptor with a position beside it."
no_line: "No line could be run through {names}: it would start on the pavement, or the model gives no level there."
scaled: "The levels along each line are moved to agree with the other model's level at its receptor."
not_scaled: "The study gives no level at {names}, so the distances there are from our model alone, and may not agree with the given levels."
contradicted: >-
  Warning: {names} {names:stands|stand} beyond the distance to {level:g} dBA through {through}, and yet {names:is|are}
  impacted at that level or more. Do not use that distance as a setback there.
no_contours: "No contours are drawn, since the study's levels come from another model and ours would not match them."

table: Distances from the road to where each category's impact starts
figure: Contours at which impacts start
caption: "With no new wall. The lines are interpolated between points {spacing:.0f} {unit} apart, so use the table for distances."
