from china2.designing.why import explain_panel as explain_panel
