# FTA's Transit Noise and Vibration Impact Assessment Manual. The noise figures are those of the 2006 edition
# (FTA-VA-90-1003-06), chapters 3 to 6 and appendix B. Distances are in feet and speeds in mph.
# `confirmed: false` marks a figure that is from memory, or our own. It is flagged where it is used.

# Soft ground's G is slope * (1 - H / height), from 0 to `most`. It gives the 0.63 and 0.37 of the manual's example.
ground: {slope: 0.75, height: 42, most: 0.66, confirmed: false}
