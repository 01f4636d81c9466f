extends: typical
title: The typical policy with CHINA-I's criterion
date: "1985"
source: Harris, Cohn and Bowlby, Transportation Research Record 1033 (1985), for the criterion; otherwise CHINA-II's composite
criteria: {B: 60, C: 60}
approach: 0
notes:
  - CHINA-I offered a criterion of 60 dBA. Here it applies to homes and public land, and a level must reach it to count.
