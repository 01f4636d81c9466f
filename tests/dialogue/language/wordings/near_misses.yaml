# Model-labelled. Lines that hold the words of a request and make none.
nothing: |
  my boss says not to extend the wall · the client said no berm · Dana told me not to raise panel 4 by 2 ft
  the manual says never to use a berm · nobody says extend the wall · the fortune cookie says raise your hand
  she says the wall was extended · I wouldn't say extend the wall · I was told to leave it
  it turns out a berm won't work · I'm afraid we can't extend the wall · I'm afraid of a berm
  I'd prefer not to make it a berm · I would rather not raise panel 4 by 2 ft · the wall is fine, don't extend it
  it's too expensive, so don't extend the wall · panel 4 is fine, leave it · R5 is far away, no need to benefit it
  that's enough raising · we can skip extending the wall · let's forget about raising panel 4 by 2 ft · scratch the berm
  nix the berm · lose the berm · hold on, don't save yet · not Kentucky · no Kentucky · anything except Kentucky
  I said raise, not lower · I didn't say undo · I never asked for a berm · why did you make it a berm
  who told you to extend the wall · you shouldn't have extended the wall · the cake is ready, save it
  my phone is slow, restart it · the movie was great, keep it · the rope is short, extend it
  the lease ends soon, extend it · my stool is low, raise it 2 ft · I have a cold, keep it under control
  that was fun, do it again · the soup is bland, add more · dinner is late, go back · grab a chair · download the app
  register for the conference · archive my emails · file it under miscellaneous · call it a draw · pop the champagne
  plug in the charger · mark my words · flag down a taxi · earth is round · dirt is cheap · I climbed a hill
  the hill is steep · go to the hill · safe travels · lock the door · lock it · hold the elevator · maintain eye contact
  conserve water · come back soon · backwards · I have a typo in my name · wrong number · I messed up my knee
  bail me out · hang up the coat · launch the rocket · access denied · extend the wall next year
  eventually we'll make it a berm · someday raise panel 4 by 2 ft · should it fail, extend the wall
  unless it passes, extend the wall · before you extend the wall, think · after the vote, make it a berm
  until then keep it under 16 ft? no · extend the wall, I think not · make it a berm, said the idiot
  extend the wall, which is a bad idea · raise panel 4 by 2 ft, though I'd rather you didn't · make it a berm, but don't
  use the Kentucky policy, no, forget it · save plan.yaml, wait · undo, wait no · design a barrier, just not now
  lower panel 6 by 2 ft, or better yet don't
