import { JSON_CONSTRUCTORS, JSON_TYPE } from "../convert/json-type.ts";

/** The JSON type and its constructors, as the Prelude has them, so that a package needs no import. */
export const JSON_PACKAGE = `
  let Json = ${JSON_TYPE}
  let Constructors = λ(JSON : Type) → ${JSON_CONSTRUCTORS}
  let Entry = λ(a : Type) → { mapKey : Text, mapValue : a }
  let map = λ(a : Type) → λ(b : Type) → λ(f : a → b) → λ(xs : List a) →
    List/fold a xs (List b) (λ(x : a) → λ(rest : List b) → [ f x ] # rest) ([] : List b)
  in { Type = Json
     , null = λ(JSON : Type) → λ(json : Constructors JSON) → json.null
     ${Object.entries({ bool: "Bool", double: "Double", integer: "Integer", string: "Text" })
       .map(
         ([label, type]) =>
           `, ${label} = λ(x : ${type}) → λ(JSON : Type) → λ(json : Constructors JSON) → json.${label} x`,
       )
       .join("\n")}
     , array = λ(xs : List Json) → λ(JSON : Type) → λ(json : Constructors JSON) →
         json.array (map Json JSON (λ(x : Json) → x JSON json) xs)
     , object = λ(xs : List (Entry Json)) → λ(JSON : Type) → λ(json : Constructors JSON) →
         json.object (map (Entry Json) (Entry JSON) (λ(x : Entry Json) → x with mapValue = x.mapValue JSON json) xs)
     }`;
