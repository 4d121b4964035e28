package bakery

// What every loaf must state.
#Loaf: {
	name:   string & =~#"^\w+$"# @json(name)
	grams:  int & >=250 & <=1.5K
	flour:  *"wheat" | "rye"
	seeds?: [...string]
	label:  "\(name), \(grams) g"
}

loaves: [Name=string]: #Loaf & {name: Name}
loaves: country: grams: 1_000

sign: """
	Fresh today:
	\(loaves.country.label)
	"""
