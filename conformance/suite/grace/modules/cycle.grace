import "parts/ping" as ping
