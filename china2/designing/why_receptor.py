from china2.designing.why import explain_left_out as explain_left_out
