def record = object { var title: String is public := "a" }
record.title := "b"
print(record.title)
record.title := 3
