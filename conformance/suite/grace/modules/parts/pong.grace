import "ping" as ping
