const CHURCH = `
let Church = forall (n : Type) -> (n -> n) -> n -> n
let zero : Church = \\(n : Type) -> \\(s : n -> n) -> \\(z : n) -> z
let next = \\(a : Church) -> \\(n : Type) -> \\(s : n -> n) -> \\(z : n) -> s (a n s z)
let times = \\(a : Church) -> \\(b : Church) -> \\(n : Type) -> \\(s : n -> n) -> a n (b n s)
let ten = Natural/fold 10 Church next zero
let thousand = times ten (times ten ten)`;

/** Programs whose time is all evaluation. Each has a small result, so that writing it costs nothing. */
export const PROGRAMS: Readonly<Record<string, string>> = {
  "fold, 1,000,000 additions": "Natural/fold 1000000 Natural (\\(x : Natural) -> x + 1) 0",
  "fold, 1,000,000 records": `
    let State = { count : Natural, sum : Natural, even : Bool }
    let step = \\(s : State) ->
      { count = s.count + 1, sum = if s.even then s.sum + s.count else s.sum, even = Natural/odd s.count }
    in Natural/fold 1000000 State step { count = 0, sum = 0, even = True }`,
  "Church numerals, 1,000 × 1,000": `${CHURCH}
    in times thousand thousand Natural (\\(x : Natural) -> x + 1) 0`,
  "1,000,000 composed functions": `
    let F = Natural -> Natural
    let compose = \\(f : F) -> \\(g : F) -> \\(x : Natural) -> g (f x)
    in Natural/fold 1000000 F (compose (\\(x : Natural) -> x + 2)) (\\(x : Natural) -> x) 0`,
  "list of 300,000, built, mapped, summed": `
    let Item = { index : Natural, value : Bool }
    let flags = List/build Bool (\\(list : Type) -> \\(cons : Bool -> list -> list) -> Natural/fold 300000 list (cons True))
    let squares = List/build Natural (\\(list : Type) -> \\(cons : Natural -> list -> list) ->
      List/fold Item (List/indexed Bool flags) list (\\(item : Item) -> cons (item.index * item.index)))
    in List/fold Natural squares Natural (\\(x : Natural) -> \\(sum : Natural) -> x + sum) 0`,
};
