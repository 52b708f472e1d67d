class heir(parent) { inherit parent }
