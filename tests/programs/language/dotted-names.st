Object subclass: Account [ Count := 3. doesNotUnderstand: message [ ^message startingClass ] ]
Account subclass: Savings [ viaSuper [ ^super missing ] ]

Account.Count printNl. "=> 3"
Savings.Count := Savings.Count + 1.
Account.Count printNl. "=> 4"
([Savings.Missing] on: NotFound do: [:e | e class]) printNl. "=> SystemExceptions.NotFound"
#{Account} printNl. "=> {Account}"

Savings new missing printNl. "=> Savings"
Savings new viaSuper printNl. "=> Account"
