def thing = object { }
thing == thing
