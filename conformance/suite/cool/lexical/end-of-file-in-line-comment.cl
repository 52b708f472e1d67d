class Main inherits IO { main() : Object { out_string("done\n") }; };
-- A line comment may end with the file.