# Requests that change nothing. Where two fit a line equally well, the earlier one wins.

patterns:
  explain_benefit:
    when:
      - WHY benefit SOMEONE
      - what miss benefit SOMEONE
      - WHY miss RECEPTOR !impact
      - WHY not RECEPTOR reduction|$level +$level
      - WHY RECEPTOR enough
      - WHY help RECEPTOR
      - why not RECEPTOR count_as !impact
      - how not benefit RECEPTOR !should
      - why not WALL $receptors !impact
    also: why explain not miss count_as under test_word receptor enough reduction pass fail conclude level help

  explain_impact:
    when: [WHY impact !benefit !tour, why classify RECEPTOR]
    also: why explain not count_as receptor classify conclude

  explain_panel:
    when: [WHY PANELS, WHY tall|short|height|comparative !cost !more, ASKING PANELS so_much>tall|short]
    also: >-
      why explain tall short height comparative ensure set create conclude panel than other not most max raise lower
      $length remove out count_as over much is

  explain_verdict:
    when:
      - WHY feasible|reasonable|fail|verdict
      - why pass
      - what|which fail|miss !should !suggest !$receptors !receptor
      - why not WALL
      - WHY cost !PANELS !RECEPTOR
    also: >-
      why explain not pass fail miss verdict test_word feasible reasonable count_as policy construction conclude cost

  explain:
    when:
      - why
      - explain
      - how|which conclude ask|does|it|opener !level !benefit
      - what define it|filler !a
      - define question_mark !a !study !noise
      - what define !a !study !noise
      - why>not
    also: why explain conclude define last previous more further classify suggest again than

  classify:
    when:
      - classify impact|SOMEONE|noise|level !impacted
      - classify !cost !WALL !policy !study
      - impact RECEPTOR
      - impact at>$number
      - ask>$number impact
      - classified RECEPTOR
      - existing predicted LEVEL +raise
      - impact $level|$number existing|predicted|from|and +raise
    also: classify classified impact receptor level predicted criterion land_use_word kind_word count_as tall policy

  show_impacted:
    when: [impact !RECEPTOR, receptor over criterion|max]
    also: impact receptor count_as summary over criterion predicted level road list traffic construction tour

  show_benefited:
    when:
      - benefit !RECEPTOR !cost !ensure
      - benefit ASKING !RECEPTOR !cost !ensure
      - which|how_many receptor|wall help !panel !should
    also: benefit receptor count_as list

  show_unimpacted:
    when: [not>impact which|how_many|show|list|what receptor|which|ones !RECEPTOR !WHY !benefit !if]
    also: impact receptor count_as list

  show_unbenefited:
    when:
      - not>benefit which|how_many|show|list|what receptor|which|ones !RECEPTOR !WHY !cost !if
      - not>get benefit which|how_many|show|list !RECEPTOR !WHY !cost !if
      - which|how_many|show|list miss benefit !RECEPTOR !WHY !cost !if !not
    also: benefit receptor count_as list impacted

  show_contributions:
    when:
      - contribute panel|noise|RECEPTOR|most|WH|show !suppose !if
      - contribute !suppose !if
      - panel most passes_sound|noise|impact|level
      - classify panel RECEPTOR
      - most panel RECEPTOR
      - least panel passes_sound|noise|RECEPTOR
    also: contribute panel most max passes_sound level receptor impact classify over list

  show_levels:
    when:
      - level|reduction !define !$file
      - noise ASKING|RECEPTOR|predicted
      - $receptors !design !create !require !might
      - ASKING benefit SOMEONE !might !require !which !how_many !receptor
      - ask benefit RECEPTOR
      - show receptor !summary
      - predicted !cost !WALL
      - show|describe $receptors !design
      - which|what>receptor loudness !panel !RECEPTOR
      - loudness>receptor !panel !RECEPTOR
      - which loudness:quietest !panel
    also: level reduction predicted receptor benefit list count_as

  check_feasible:
    when: [feasible !reasonable]
    also: feasible pass test_word policy count_as construction not classify fail verdict enough

  check_reasonable:
    when: [reasonable !feasible]
    also: reasonable pass test_word policy count_as construction not classify cost fail verdict enough max benefit receptor

  show_verdict:
    when:
      - feasible reasonable
      - verdict
      - pass|fail ASKING WALL|it|test_word|policy !should !RECEPTOR !feasible !reasonable
      - ask want|create a>wall !aim !best !what !design
      - ask WALL|it agree|praise !design !keep !set !feasible !reasonable
      - pass question_mark|all_right !RECEPTOR !feasible !reasonable
      - show test_word !criterion !feasible !reasonable
    also: feasible reasonable pass fail verdict test_word policy both construction last

  show_cost:
    when:
      - cost !max
      - unit_cost
      - how_much WALL|it|construction|all !tall !reduction !benefit !noise
      - area WALL|all
      - how_much !noise
      - how>tall cost !height +tall
      - ask max>cost +max
      - cost PANELS !max
      - how_much PANELS !tall !height !reduction !benefit !noise
    also: cost unit_cost construction area benefit receptor last

  compare_policies:
    when:
      - compare policies|policy|$policy !check
      - other policies|policy pass|fail|verdict|effect
      - which policies pass|fail
      - all policies|policy pass|fail|verdict|effect|WALL|it +all
      - other policies it|WALL
    also: compare policies policy other pass fail verdict effect between set

  compare_designs:
    when:
      - compare !$file !policies !$policy !improve
      - compare improve !$file !policies !$policy !should
      - changed previous|than !should
      - both scheme|design !feasible !reasonable !pass
      - how improve|set previous !should
      - ask changed $one|it|WALL !should !suggest !set
      - what|ask changed !should !improve !set !to
      - what changed does|be|it !should !set !to
      - what changed !should !suggest !create !to
    also: compare changed previous than between both last effect because supposition cost $two other $one set improve

  suggest_change:
    when:
      - improve should|suggest|advise|WH !changed !previous
      - improve should|suggest|advise
      - suggest !topic !aim !best
      - what|which should>do !topic !menu
      - which|what panel should raise|lower
      - what should raise|lower
      - help improve
      - show what improve !changed
      - unsure improve
      - what would>set changed
      - what would>help
      - what changed to>improve
      - menu improve +menu
      - set>it feasible|reasonable|pass|changed !ask !ensure
      - should set feasible|reasonable|pass how|what
    also: >-
      improve suggest advise panel raise lower best most set pass feasible reasonable $first further more other height
      create changed fail

  advice:
    when:
      - advise
      - topic ASKING|suppose|suggest|at|effect|explain !$file !topic:berm !topic:material
      - topic !$file !topic:berm !topic:material
      - topic suggest|describe|should !set
    also: advise suggest suppose effect explain other receptor road impact lower impacted policy set best

  frontier:
    when: [frontier]
    also: frontier efficient cost benefit draw between receptor

  sensitivity:
    when: [sensitivity]
    also: sensitivity verdict fail pass effect

  audit:
    when:
      - audit
      - fault ASKING|create|filler WALL|it|study|show|ask
      - check WALL|$file|study !ask !if !model !show
      - ask changed>wall
    also: audit fault create changed

  summary:
    when: [summary, show|what result !RECEPTOR, result]
    also: summary last most write explain supposition leave format

  show_heights:
    when:
      - height !max
      - how>tall
      - show|what|how_many panel
      - ASKING PANELS
      - how>long
      - $panels !set !why
      - which|what panel max +max
      - stature panel !contribute !level !RECEPTOR
    also: height tall panel list long

  show_profile:
    when: [profile, draw !plan !study, show WALL !if !create, show the>wall, show scheme]
    also: profile draw

  show_plan:
    when: [plan, draw|show study !WALL !result !list]
    also: plan draw receptor road

  show_traffic:
    when: [ASKING traffic|vehicle|speed|road !effect !impact !noise !if !AMOUNT !raise !lower !more !less, traffic !noise !impact]
    also: traffic vehicle speed road volume drive side suppose

  list_policies:
    when: [policies, what|which policy supported !set]
    also: policies policy supported other list set

  show_policy:
    when:
      - ASKING policy|criterion !$policy !policies
      - policy !$policy !set !policies
      - show|what|describe $policy !set !do
    also: policy criterion set ensure test_word explain

  show_constraints:
    when: [ASKING constraint_word, constraint_word !clear !set]
    also: constraint_word constraint:height constraint:cost set hold list

  list:
    when:
      - menu
      - help
      - list !study !WALL !policies
      - question_mark !filler !WH !ask !it !WALL !study !and !agree !the !at !be !result !noise
    also: menu list supported kind_word again other

  field_insertion_loss:
    when: [reduction $file, reduction measurement calculate]
    also: reduction measurement previous predicted compare open

  field_ldn:
    when: [ldn $file|calculate, ldn measurement]
    also: ldn measurement level volume traffic open leq set

  field_leq:
    when: [leq $file|calculate !RECEPTOR !ldn, leq measurement]
    also: leq measurement level summary open set

  field_emissions:
    when: [emissions $file|calculate|fit]
    also: emissions fit measurement level vehicle create set open

  field_validate:
    when:
      - validate
      - check|compare model $file|measurement
      - check|compare measurement
      - model pass|agree $file
    also: validate compare model measurement level pass set

  haul:
    when: [haul]
    also: haul route compare classify vehicle best most impact construction open

  thanks:
    when: [thanks !decline, praise !agree]
    also: thanks praise

  hello:
    when: [hello]
    also: hello
