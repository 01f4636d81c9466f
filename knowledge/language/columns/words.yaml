# Words that mean the same in the header of any table. docs/tables.md explains how a header is matched.
source: Model-written, after the vocabulary of 23 CFR 772, TNM's tables and state noise reports.

# Each wording on the right becomes the word on the left, in this order. Case, plurals and punctuation never matter.
same:
  without: [w/o, wo, w/out, with out, excluding, excl]
  with: [w, including, incl]
  barrier: [wall, noise wall, sound wall, soundwall, noise barrier, sound barrier, berm, abatement, noise abatement,
            mitigation, barr, bar, mit, screen, fence, noise fence, treatment]
  criterion: [criteria, crit, crit'n, barrier criteria, barrier criterion]
  unabated: [without barrier, no barrier, nobarrier, nowall, with no barrier, without a barrier, without the barrier,
             without proposed barrier, without new barrier, before barrier, pre barrier, unmitigated, unshielded,
             non abated, not abated, un abated, un mitigated, non barrier, sans barrier, prior to barrier,
             barrier not built, barrier not included, barrier excluded, barrier absent, barrier off,
             barrier removed, barrier not in place,
             with existing barrier, with the existing barrier, existing barrier in place, existing barrier only]
  abated: [with barrier, with a barrier, with the barrier, with proposed barrier, with new barrier, after barrier,
           post barrier, behind barrier, mitigated, withbarrier, withwall, attenuated, shielded, barrier in place,
           barrier on, with barrier nb, with nb barrier, with sb barrier, with eb barrier, with wb barrier, with nb,
           with nw, with sw, with recommended barrier, with optimized barrier]
  build: [bld, bd, with project, with the project, plus project, existing plus project, do something, post project,
          with improvement, post construction, with build, with proposed project, with the proposed project,
          with proposed improvement, with preferred alternative, with proposed action]
  nobuild: [no build, non build, not build, without build, nobld, no action, noaction, do nothing, do minimum,
            no project, without project, without the project, without improvement, no improvement,
            not built, unbuilt, null alternative, status quo, future background, future base]
  nb: [n/b]  # no build, northbound or noise barrier
  existing: [exist, exst, extg, ex, current, present, base year, today, pre project, before project,
             pre construction]
  future: [fut, design year, horizon year, forecast, projected]
  number: ["no", num]
  receptor: [receiver, rec, recv, rcvr, rcv, recep, rcpt]
  count: [number of, qty, quantity]
  id: [identifier, identification, ident, i.d.]
  leq: [laeq, l aeq, l eq, leqh, laeqh]
  db: [dba, decibel, d b]
  level: [lvl, lev]
  reduction: [insertion loss, il, i l, nlr, attenuation, reduc, redux, decrease, reduced, noise red]
  impact: [impacted]
  benefit: [benefited, benefitted, benefiting, benefitting, ben]
  increase: [incr, inc]
  ft: [feet, foot]
  m: [meter, metre]
  otherlevel: [l10, l50, l90, lmax, lmin, ldn, dnl, cnel, lden, night, nighttime, leq 24, 24 hour, 24 h, 24 hr]

# Words that any header may have besides those that name its key. Years and single digits are passed over too.
filler: [noise, sound, level, leq, db, a, b, c, h, hr, hour, hourly, weighted, ft, m, mph, km, kmh, kph, the, of, in,
         at, for, per, value, year, yr]

# A column whose header ends in one of these only describes its rows, so a method passes over it without a warning.
labels: [note, comment, remark, description, address, id, name, label, owner, parcel, apn, latitude, longitude, lat, lon,
         photo, sheet]

# A row labeled with one of these sums up the others.
totals: [total, subtotal, sum, summary, average, avg, mean, median, minimum, maximum, min, max, overall, grandtotal, ∑, Σ]

# In a method's table, a row that names a machine or the like sums up others only if its label ends in one of these.
sums: [total, subtotal, sum, grandtotal]

# A header with one of these is about some other figure than the key that it names: a PPV limit is no PPV.
other_figures: [limit, criterion, threshold, allowable, allowed, permitted, goal, target, standard, change, increase,
                difference, margin, exceedance, correction, adjustment]

# A row that holds only a figure, and a label with one of these, sums up the others too.
tallies: [impact, benefit, count, cost, area, length, price, dollar, percent]

# A row that starts with one of these, and has no figures, is a footnote.
remarks: [note, source, legend, key, footnote, remark, comment, bold, shaded, generated, printed, exported, page, end]
