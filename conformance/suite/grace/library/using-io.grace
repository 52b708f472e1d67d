import "io" as io
print(io.ask "name? ")
print [io.input.next, io.input.nextLine, io.input.hasNext]
io.error.write "not in the output"
io.output.write "end"
