def saved = list.empty
for (1..3) do { i -> saved.add { i * i } }
saved.do { each -> print(each.apply) }
