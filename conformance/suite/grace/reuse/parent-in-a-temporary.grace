method build {
    def kit = object {
        class part { method id { 5 } }
    }
    object { inherit kit.part }
}
print(build.id)
