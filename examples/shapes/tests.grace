// Tests the module in shapes.grace, with gUnit from the library.
import "gUnit" as gUnit
import "shapes" as shapes

def areas = object {
    class forMethod(name) {
        inherit gUnit.testCaseNamed(name)

        method testRectangle {
            assert (shapes.rectangle(2, 3).area) shouldBe 6
        }
        method testSquare {
            assert (shapes.square(4).area) shouldBe 16
        }
    }
}

gUnit.testSuite.fromTestMethodsIn(areas).runAndPrintResults
