-- Keywords ignore case, but true and false must start with a small letter.
CLASS Main InHeRiTs IO {
  main() : Object { IF tRUE THEN out_string("yes") ELSE out_string("no") FI };
};
