(* Refusing what the format forbids. Like all that only finds a witness or says no, this needs no trust. *)

exception Unproved of string

let require holds fault = if not holds then raise (Unproved fault)
let are_distinct items = List.length (List.sort_uniq compare items) = List.length items
let upto count = List.init (max count 0) Fun.id
let is_permutation count items = List.sort compare items = upto count

(* Far above any count that a file can meet, and small enough that products of two do not overflow. *)
let count = Json.below (1 lsl 30)
