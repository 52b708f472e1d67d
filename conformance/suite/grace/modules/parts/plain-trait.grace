trait waving { method wave { "waves" } }
