import "parts/shapes" as shapes
shapes.secret
