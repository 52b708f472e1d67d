import "parts/folder" as folder
