package groo

import (
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

// The typing rules are checked for shape and not run, so a metafunction has a meaning only if a phrase decides it.
var none notation.Meaning

var typing = notation.New(phrases)

var (
	types                = typing.Variables(term.NewSort("type"), "T")
	products             = typing.Variables(term.NewSort("product of types"), "Tp")
	rights               = typing.Variables(term.NewSort("set of rights"), "R")
	variableTypes        = typing.Variables(term.NewSort("variable type"), "vt")
	typeEnvironments     = typing.Variables(term.NewSort("type environment"), "dt")
	variableEnvironments = typing.Variables(term.NewSort("variable environment"), "dv")
)

func typingNotation() *notation.Notation {
	n := notation.New(typing)
	// One judgement serves these lists, since the rules for their ends all conclude dt, dv ⊢ ⟨ε⟩ : ok.
	n.Variables(term.NewSort("list", declarations, members, parameters, arguments, statements, variables), "list")
	n.Judgement("dt, dv ⊢ ⟨list⟩ : ok", "list")
	n.Judgement("⟨program⟩ : ok", "program")
	n.Judgement("dt, dv, k ⊢ ⟨labels⟩ : ok", "labels")
	n.Judgement("dt ⊢ ⟨type⟩ : ok", "type")
	n.Judgement("dt, dv ⊢ ⟨e⟩ : T", "e", "T")
	n.Judgement("dt, dv ⊢ ⟨ve⟩ : vt", "ve", "vt")
	declareTypes(n)
	declareEnvironments(n)
	declareNameChecks(n)
	return n
}

func declareTypes(n *notation.Notation) {
	n.Names(types, "int", "float", "bool", "string", "void")
	n.Form(types, "(id, members)")
	n.Form(types, "(id, labels)")
	n.Form(types, "Tp → T")
	n.Form(types, "void → T")
	n.Form(products, "T₁ × … × Tₙ")
	n.Names(rights, "{Read}", "{Read, Write}")
	n.Form(variableTypes, "(R, T)")
	n.Condition("Read ∈ R", "", none)
	n.Condition("Write ∈ R", "", none)
	n.Condition("k₁ ≥ k₂", "", none)

	n.Condition("k ∈ set(T)", "The number k is an integer and T is int, or it is a binary64 number and T is float.",
		notation.Fn2(func(k term.Term, t term.Name) term.Bool {
			return k.Sort() == term.Integers && t == "int" || k.Sort() == floats && t == "float"
		}))
	n.Condition("T ≤ T′",
		"The types are the same; or T is a class that extends T′, directly or not; or they are function types with as "+
			"many parameters, whose results are so related, and each pair of parameters the other way round.", none)
	n.Function(types, "`T_t`(type, dt)", "The type that the annotation denotes.", none)
	n.Function(types, "inferred(id)", "The type of the right side of the first assignment to the variable id.", none)
	n.Function(products, "`Tp_p`(param, dt)", "The types of the parameters.", none)
	n.Function(products, "`Tp_a`(arg, dt, dv)", "The types of the arguments.", none)
	n.Function(types, "`Apply_T`(op, T₁, T₂)",
		"The type of a binary operator's result, by the table under Operators.", none)
	n.Function(types, "`Apply_T`(op, T)", "The type of a unary operator's result, by the same table.", none)
}

func declareEnvironments(n *notation.Notation) {
	n.Function(types, "dt(id)", "", none)
	n.Condition("id ∈ D(dt)", "", none)
	n.Function(typeEnvironments, "std", "The primitive types: int, float, bool, string and void.", none)
	n.Function(typeEnvironments, "`dt_d`(decls, dt)",
		"dt with the type (id, members) of each class, inherited members included, and (id, labels) of each enum.",
		none)

	for _, spelling := range []string{"{}", "dv[id ↦ vt]", "dv[`T_ret` ↦ T]", "dv[impRet ↦ b]"} {
		n.Function(variableEnvironments, spelling, "", none)
	}
	n.Function(variableTypes, "dv(id)", "", none)
	n.Function(types, "dv(`T_ret`)", "", none)
	n.Function(truths, "dv(impRet)", "", none)
	n.Condition("id ∈ D(dv)", "", none)
	n.Condition("id ∉ D(dv)", "", none)
	n.Function(variableEnvironments, "library", "The library's functions, which are read-only.", none)
	n.Function(variableEnvironments, "`dv_t`(decls, dt, dv)",
		"dv with each class and enum as a read-only variable. A class C has the type void → C.", none)
	n.Function(variableEnvironments, "`dv_m`(members, dt, dv)",
		"dv with each member. A field can be written, and a method cannot.", none)
	n.Function(variableEnvironments, "`dv_l`(labels)", "Each label, as a read-only int.", none)
	n.Function(variableEnvironments, "`dv_p`(param, dt, dv)", "dv with each parameter, which can be written.", none)
	n.Function(variableEnvironments, "`dv_d`(d, S, dt, dv)",
		"dv with each variable of d, which can be written. Its type is that of its initialiser, or else of the first "+
			"assignment to it.", none)
}

// declareNameChecks declares the conditions on the names of types and members.
func declareNameChecks(n *notation.Notation) {
	n.Condition("id ∉ earlier-types", "No primitive type is named id, and no class or enum before this one.", none)
	n.Condition("parent ∈ Classes", "The program declares a class of that name.", none)
	n.Condition("id ∉ ancestors(id′)", "The class id′ does not extend id, directly or not.", none)
	n.Condition("id ∉ earlier-members", "The class inherits no member id, and declares none before this one.", none)
	n.Condition("overrides(id, T)",
		"The class inherits a method id of exactly the type T, and declares no member id before this one.", none)
}
