(* Reading JSON strictly, and handing numbers to the proved code. This file is trusted. *)

exception Unreadable of string

let expect holds fault = if not holds then raise (Unreadable fault)

let fields (value : Yojson.Safe.t) ?(optional = []) needed =
  match value with
  | `Assoc entries ->
      let names = List.map fst entries in
      expect (List.length (List.sort_uniq compare names) = List.length names) "a field is given twice";
      List.iter (fun name -> expect (List.mem name names) ("an object lacks the field " ^ name)) needed;
      expect
        (List.for_all (fun name -> List.mem name needed || List.mem name optional) names)
        "an object has a field that does not belong there";
      fun name -> List.assoc name entries
  | _ -> raise (Unreadable "an object is something else")

let find name (value : Yojson.Safe.t) =
  match value with `Assoc entries -> List.assoc_opt name entries | _ -> raise (Unreadable "an object is something else")

let has name value = Option.is_some (find name value)
let items : Yojson.Safe.t -> _ = function `List items -> items | _ -> raise (Unreadable "a list is something else")
let list read value = List.rev (List.rev_map read (items value))
let truth : Yojson.Safe.t -> _ = function `Bool holds -> holds | _ -> raise (Unreadable "true or false is something else")

let text : Yojson.Safe.t option -> _ = function
  | Some (`String text) -> text
  | _ -> raise (Unreadable "a text is missing, or is something else")

let pair read value =
  match items value with [ one; other ] -> (read one, read other) | _ -> raise (Unreadable "a pair has the wrong length")

let integer : Yojson.Safe.t -> Z.t = function
  | `Int number -> Z.of_int number
  | `Intlit digits -> Z.of_string digits
  | _ -> raise (Unreadable "a whole number is something else")

let between low high value =
  let number = integer value in
  expect (Z.leq (Z.of_int low) number && Z.leq number (Z.of_int high)) "a number is out of range";
  Z.to_int number

let below limit = between 0 (limit - 1)

(* The double that the number rounds to, as an exact fraction. *)
let double (value : Yojson.Safe.t) =
  let rounded = match value with `Float number -> number | other -> float_of_string (Z.to_string (integer other)) in
  expect (Float.is_finite rounded) "a position is not finite";
  Q.of_float rounded

let rec positive number : Proved.positive =
  if Z.equal number Z.one then XH
  else if Z.is_even number then XO (positive (Z.shift_right number 1))
  else XI (positive (Z.shift_right number 1))

let big number : Proved.z = match Z.sign number with 0 -> Z0 | 1 -> Zpos (positive number) | _ -> Zneg (positive (Z.neg number))
let z number = big (Z.of_int number)
let z_pair (one, other) = (z one, z other)

let nat number =
  let rec add left (sum : Proved.nat) = if left <= 0 then sum else add (left - 1) (S sum) in
  add number O
