class Start inherits IO { main() : Object { out_string(type_name()) }; };
class Main inherits Start { };
